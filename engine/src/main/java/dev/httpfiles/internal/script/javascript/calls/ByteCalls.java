package dev.httpfiles.internal.script.javascript.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Text as bytes and back, in Node's encodings and in Java's charsets. */
final class ByteCalls {
  private ByteCalls() {}

  static Object answer(String name, HostCall call) {
    String encoding = call.has(1) ? call.text(1).toLowerCase(Locale.ROOT) : "utf8";
    return name.equals("encode") ? encode(call.text(0), encoding) : decode(call.bytes(0), encoding);
  }

  private static byte[] encode(String text, String encoding) {
    return switch (encoding) {
      case "hex" -> HexFormat.of().parseHex(text);
      case "base64", "base64url" ->
          Base64.getMimeDecoder().decode(text.replace('-', '+').replace('_', '/').replace("=", ""));
      default -> text.getBytes(charset(encoding));
    };
  }

  private static String decode(byte[] bytes, String encoding) {
    return switch (encoding) {
      case "hex" -> HexFormat.of().formatHex(bytes);
      case "base64" -> Base64.getEncoder().encodeToString(bytes);
      case "base64url" -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
      default -> new String(bytes, charset(encoding));
    };
  }

  private static Charset charset(String name) {
    return switch (name) {
      case "binary", "ascii" -> ISO_8859_1;
      case "ucs2", "ucs-2", "utf16le" -> StandardCharsets.UTF_16LE;
      default -> {
        if (!Charset.isSupported(name)) {
          throw HostCalls.unknown("the encoding " + name);
        }
        yield Charset.forName(name);
      }
    };
  }
}
