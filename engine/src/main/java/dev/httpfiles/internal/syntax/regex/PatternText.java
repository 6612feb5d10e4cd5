package dev.httpfiles.internal.syntax.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A place in the text of a regex, and the flags in force there. */
final class PatternText {
  static final int END = -1;
  private static final int DEEPEST = 250;
  private final String source;
  private int position;
  private int depth;
  private String flags = "u";

  PatternText(String source) {
    this.source = source;
  }

  String flags() {
    return flags;
  }

  void flags(String now) {
    flags = now;
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  int peek() {
    return position < source.length() ? source.codePointAt(position) : END;
  }

  boolean at(String text) {
    return source.startsWith(text, position);
  }

  int next() {
    int next = peek();
    if (next == END) {
      throw invalid("it ends too early");
    }
    position += Character.charCount(next);
    return next;
  }

  boolean take(String text) {
    boolean there = at(text);
    position += there ? text.length() : 0;
    return there;
  }

  /** Takes what the pattern matches here, if it does. */
  @Nullable Matcher take(Pattern pattern) {
    Matcher match = pattern.matcher(source).region(position, source.length());
    if (!match.lookingAt()) {
      return null;
    }
    position = match.end();
    return match;
  }

  String until(char close) {
    int end = source.indexOf(close, position);
    if (end < 0) {
      throw invalid("a " + close + " is missing");
    }
    String text = source.substring(position, end);
    position = end + 1;
    return text;
  }

  /** Under the x flag, passes white space and comments. */
  void skipLayout() {
    while (has('x') && (at("#") || Character.isWhitespace(peek()))) {
      if (next() == '#') {
        while (peek() != END && !at("\n")) {
          next();
        }
      }
    }
  }

  void enter() {
    if (++depth > DEEPEST) {
      throw invalid("it nests more than " + DEEPEST + " deep");
    }
  }

  void leave() {
    depth--;
  }

  PatternSyntaxException invalid(String reason) {
    return new PatternSyntaxException(reason, source, Math.max(0, position - 1));
  }
}
