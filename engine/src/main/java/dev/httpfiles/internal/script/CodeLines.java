package dev.httpfiles.internal.script;

import dev.httpfiles.internal.syntax.Span;

/** Finds in a file the line that an interpreter names. */
public final class CodeLines {
  private CodeLines() {}

  /** The whole line that a place is on, without its indentation. */
  public static Span around(Span place) {
    return line(place.source().line(place.line()), 1);
  }

  /** A line of the code, counted from 1 at the code's start, without its indentation. */
  public static Span line(Span code, int number) {
    Span whole =
        code.source().line((int) Math.min(code.endLine(), code.line() + Math.max(1L, number) - 1));
    Span part =
        code.source()
            .span(
                Math.min(Math.max(whole.start(), code.start()), whole.end()),
                Math.min(whole.end(), code.end()));
    return code.source().span(part.end() - part.text().stripLeading().length(), part.end());
  }
}
