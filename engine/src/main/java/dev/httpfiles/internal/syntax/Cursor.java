package dev.httpfiles.internal.syntax;

import java.util.function.IntPredicate;

/** A position that a parser moves through a range of a source. */
public final class Cursor {
  /** What {@link #peek()} gives at the end of the range. */
  public static final int END = -1;

  private final Source source;
  private final String text;
  private final int limit;
  private int position;

  public Cursor(Source source) {
    this(source.span(0, source.text().length()));
  }

  public Cursor(Span range) {
    source = range.source();
    text = source.text();
    position = range.start();
    limit = range.end();
  }

  public Source source() {
    return source;
  }

  public int position() {
    return position;
  }

  public void seek(int offset) {
    position = offset;
  }

  public boolean atEnd() {
    return position >= limit;
  }

  public boolean atLineEnd() {
    return atEnd() || peek() == '\n' || peek() == '\r';
  }

  public int peek() {
    return peek(0);
  }

  public int peek(int ahead) {
    return position + ahead < limit ? text.charAt(position + ahead) : END;
  }

  public int next() {
    return atEnd() ? END : text.charAt(position++);
  }

  public boolean at(String expected) {
    return position + expected.length() <= limit && text.startsWith(expected, position);
  }

  /** Moves past the text if it comes next. */
  public boolean take(String expected) {
    boolean found = at(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  public String takeWhile(IntPredicate wanted) {
    int start = position;
    while (position < limit && wanted.test(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Moves past spaces and tabs, and tells whether there were any. */
  public boolean skipSpaces() {
    int start = position;
    while (peek() == ' ' || peek() == '\t') {
      position++;
    }
    return position > start;
  }

  public boolean takeLineBreak() {
    return take("\r\n") || take("\n") || take("\r");
  }

  /** Moves to the next line, and gives what was left of this one. */
  public Span takeLine() {
    int start = position;
    while (!atLineEnd()) {
      position++;
    }
    Span rest = since(start);
    takeLineBreak();
    return rest;
  }

  public Span since(int start) {
    return source.span(start, position);
  }

  public Span here() {
    return source.span(position, position);
  }
}
