package dev.httpfiles.internal.syntax;

import java.util.function.UnaryOperator;

/** Quotes the line that a span starts on, and underlines the span. */
public final class Excerpt {
  private static final int CONTEXT = 100;

  private Excerpt() {}

  public static String of(Span span, UnaryOperator<String> mask) {
    Span line = span.source().line(span.line());
    String text = span.source().text();
    int start = Math.min(span.start(), line.end());
    int end = Math.max(start, Math.min(span.end(), line.end()));
    String before = mask.apply(text.substring(line.start(), start));
    String marked = mask.apply(text.substring(start, end));
    String after = mask.apply(text.substring(end, line.end()));
    String whole = mask.apply(line.text());
    if (!whole.equals(before + marked + after)) {
      // A secret lies across an edge of the span, so only the whole line can be masked.
      before = "";
      marked = whole;
      after = "";
    }
    before =
        printable(
            before.length() > CONTEXT
                ? "..." + before.substring(before.length() - CONTEXT)
                : before);
    marked = printable(head(marked));
    String number = Integer.toString(span.line());
    String gutter = " ".repeat(Math.max(2, number.length()));
    return gutter
        + "--> "
        + span
        + "\n"
        + gutter
        + " |\n"
        + " ".repeat(gutter.length() - number.length())
        + number
        + " | "
        + before
        + marked
        + printable(head(after))
        + "\n"
        + gutter
        + " | "
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, width(marked)));
  }

  private static String head(String text) {
    return text.length() > 2 * CONTEXT ? text.substring(0, 2 * CONTEXT) + "..." : text;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String printable(String text) {
    return text.replace("\t", "    ").replaceAll("\\p{Cc}", "?");
  }
}
