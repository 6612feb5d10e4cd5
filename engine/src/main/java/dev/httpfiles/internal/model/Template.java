package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;
import java.util.List;
import java.util.Optional;

/** Text with placeholders. What a placeholder gives is never expanded again. */
public record Template(List<Part> parts, Span span) implements Expression {
  /** A piece of a template. */
  public sealed interface Part {}

  public record Text(String value) implements Part {}

  public record Slot(Expression expression, Encoding encoding) implements Part {}

  /** How a placeholder's value is written into the text around it. */
  public enum Encoding {
    /** As it is. Lists and objects are written as JSON. */
    RAW,
    /** As it is. A value with no text of its own, such as a list, is an error. */
    SCALAR,
    /** A scalar, escaped for the inside of a JSON string. */
    JSON_STRING,
    /** As a whole JSON value, so that text is quoted. */
    JSON_VALUE,
    /** Percent-encoded, for one component of a URL. */
    PERCENT,
    /** Percent-encoded only where a URL cannot hold the character. */
    URL_TEXT
  }

  public Template {
    parts = List.copyOf(parts);
  }

  public static Template of(String text, Span span) {
    return new Template(List.of(new Text(text)), span);
  }

  /** The text, when there is no placeholder in it. */
  public Optional<String> constant() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (!(part instanceof Text literal)) {
        return Optional.empty();
      }
      text.append(literal.value());
    }
    return Optional.of(text.toString());
  }
}
