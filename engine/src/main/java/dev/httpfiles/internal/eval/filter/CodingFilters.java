package dev.httpfiles.internal.eval.filter;

import dev.httpfiles.internal.eval.value.Arguments;
import dev.httpfiles.internal.model.Value;
import java.util.Base64;
import org.jsoup.parser.Parser;

/** The filters for Base64 and for HTML's character references. */
final class CodingFilters {
  private CodingFilters() {}

  /**
   * Java's decoders take missing padding and stray bits, so the bytes must also encode to the same
   * text.
   */
  static Value fromBase64(
      Value input,
      Base64.Decoder decoder,
      Base64.Encoder encoder,
      String kind,
      Arguments arguments) {
    String text = arguments.textIn(input);
    byte[] bytes;
    try {
      bytes = decoder.decode(text);
    } catch (IllegalArgumentException broken) {
      throw arguments.unsuited(input, kind);
    }
    if (!encoder.encodeToString(bytes).equals(text)) {
      throw arguments.unsuited(input, kind);
    }
    return new Value.Bytes(bytes);
  }

  static String htmlEscape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#x27;");
  }

  static String htmlUnescape(String text) {
    return Parser.unescapeEntities(text, false);
  }
}
