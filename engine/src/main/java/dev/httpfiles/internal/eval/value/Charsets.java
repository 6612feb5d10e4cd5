package dev.httpfiles.internal.eval.value;

import dev.httpfiles.internal.json.Json;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/**
 * Charsets by the labels of the WHATWG Encoding Standard, in which several old names mean a
 * superset.
 */
public final class Charsets {
  private static final String WESTERN = "windows-1252";

  private Charsets() {}

  public static Charset named(String label) {
    String name =
        switch (label.strip().toLowerCase(Locale.ROOT)) {
          case "utf-8", "utf8", "unicode11utf8", "unicode20utf8", "x-unicode20utf8" -> "UTF-8";
          case "x-cp1252", "iso88591" -> WESTERN;
          case "chinese",
              "csgb2312",
              "csiso58gb231280",
              "gb_2312",
              "gb_2312-80",
              "iso-ir-58",
              "x-gbk" ->
              "GBK";
          case "ucs-2", "unicodefeff", "csunicode", "unicode" -> "UTF-16";
          case "korean", "windows-949", "csksc56011987", "iso-ir-149", "ks_c_5601-1989" -> "EUC-KR";
          case "macintosh", "mac", "x-mac-roman", "csmacintosh" -> "x-MacRoman";
          case "x-mac-cyrillic", "x-mac-ukrainian" -> "x-MacCyrillic";
          case "iso-8859-8-i", "logical", "visual" -> "ISO-8859-8";
          default -> label.strip();
        };
    try {
      Charset charset = Charset.forName(name);
      return switch (charset.name()) {
        case "ISO-8859-1", "US-ASCII" -> Charset.forName(WESTERN);
        case "ISO-8859-9" -> Charset.forName("windows-1254");
        case "TIS-620", "x-iso-8859-11" -> Charset.forName("x-windows-874");
        case "GB2312", "GBK" -> Charset.forName("GB18030");
        case "Big5" -> Charset.forName("Big5-HKSCS");
        case "Shift_JIS" -> Charset.forName("windows-31j");
        case "EUC-KR" -> Charset.forName("x-windows-949");
        default -> charset;
      };
    } catch (IllegalArgumentException unknown) {
      throw Fault.inData("the charset " + Json.quote(label) + " is unknown");
    }
  }

  /** Decodes strictly. The fault's message starts with {@code what}. */
  public static String decode(byte[] bytes, String label, String what) {
    Charset charset = named(label);
    if (charset.equals(StandardCharsets.UTF_16)
        && !(bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE)) {
      charset = StandardCharsets.UTF_16LE;
    }
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    if (charset.name().equals(WESTERN)) {
      // The standard gives the five bytes that Windows leaves out to control characters.
      char[] characters = text.toCharArray();
      for (int i = 0; i < characters.length; i++) {
        if (characters[i] == '\uFFFD') {
          characters[i] = (char) (bytes[i] & 0xFF);
        }
      }
      return new String(characters);
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException broken) {
      throw Fault.inData(what + " is not valid " + label + ", at byte " + input.position());
    }
  }

  public static byte[] encode(String text, String label) {
    try {
      ByteBuffer encoded = named(label).newEncoder().encode(CharBuffer.wrap(text));
      return Arrays.copyOf(encoded.array(), encoded.limit());
    } catch (CharacterCodingException | UnsupportedOperationException broken) {
      throw Fault.inData("the string has a character that " + label + " cannot write");
    }
  }
}
