package dev.httpfiles.internal.eval.filter;

import dev.httpfiles.internal.eval.value.Arguments;
import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.eval.xpath.Markup;
import dev.httpfiles.internal.json.InvalidJsonException;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import java.util.ArrayList;
import java.util.List;

/** The filters that cut text up or read a document from it. */
final class TextFilters {
  private TextFilters() {}

  static Value split(String text, String separator) {
    return new Value.Items(pieces(text, separator).stream().map(Value::of).toList());
  }

  static String replace(String text, String old, String replacement, Limits limits) {
    List<String> pieces = pieces(text, old);
    if (text.length() + (pieces.size() - 1L) * (replacement.length() - old.length())
        > Math.max(text.length(), limits.expansion())) {
      throw Fault.tooLarge("the replaced text", limits);
    }
    return String.join(replacement, pieces);
  }

  /** An empty separator is found before and after each character. */
  private static List<String> pieces(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    if (separator.isEmpty()) {
      pieces.add("");
      text.codePoints().forEach(character -> pieces.add(Character.toString(character)));
      start = text.length();
    } else {
      for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
        pieces.add(text.substring(start, end));
        start = end + separator.length();
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  static Value json(Value input, Arguments arguments) {
    try {
      return Json.parse(arguments.textIn(input), arguments.limits());
    } catch (InvalidJsonException broken) {
      throw arguments.unsuited(
          input,
          broken.reason().contains("nests")
              ? "JSON that can be read (" + broken.reason() + ")"
              : "JSON");
    }
  }

  /** Text has no Content-Type to tell XML from HTML, and Hurl reads it as HTML. */
  static Value xpath(Value input, Arguments arguments) {
    Markup markup = Markup.html(arguments.textIn(input), arguments.limits());
    if (markup == null) {
      throw arguments.unsuited(input, "HTML or XML");
    }
    return markup.value(arguments.text(0));
  }
}
