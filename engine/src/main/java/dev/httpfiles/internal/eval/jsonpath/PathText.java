package dev.httpfiles.internal.eval.jsonpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.json.Json;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A place in the text of a path, and the tokens that can be read there. */
final class PathText {
  private static final long LARGEST_INDEX = (1L << 53) - 1;
  private static final int DEEPEST = 100;
  private final String text;
  private final boolean loose;
  private int position;
  private int depth;
  private @Nullable String slip;

  PathText(String text, boolean loose) {
    this.text = text;
    this.loose = loose;
  }

  boolean loose() {
    return loose;
  }

  int position() {
    return position;
  }

  void back(int earlier) {
    position = earlier;
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean atAny(String characters) {
    return !atEnd() && characters.indexOf(text.charAt(position)) >= 0;
  }

  boolean inFilter() {
    return depth > 0;
  }

  void enter() {
    if (++depth > DEEPEST) {
      throw invalid("it nests more than " + DEEPEST + " deep");
    }
  }

  void leave() {
    depth--;
  }

  boolean take(String token) {
    boolean there = text.startsWith(token, position);
    position += there ? token.length() : 0;
    return there;
  }

  void skipBlanks() {
    while (atAny(" \t\n\r")) {
      position++;
    }
  }

  /** Takes a token with the blanks around it, or nothing. */
  boolean takeSpaced(String token) {
    int start = position;
    skipBlanks();
    if (!take(token)) {
      position = start;
      return false;
    }
    skipBlanks();
    return true;
  }

  void close(String token) {
    skipBlanks();
    if (!take(token)) {
      throw invalid("expected " + token);
    }
  }

  String takeWhile(java.util.function.IntPredicate wanted) {
    int start = position;
    while (!atEnd() && wanted.test(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** A member's name without quotes; empty if there is none here. */
  String name() {
    int start = position;
    while (!atEnd() && isInName(text.charAt(position), position == start)) {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean isInName(char next, boolean first) {
    if (loose) {
      return (inFilter() ? ".[]()=!<>&|,'\" \t\r\n" : ".[]").indexOf(next) < 0;
    }
    return next >= 0x80
        || next == '_'
        || Character.isLetter(next)
        || (!first && Character.isDigit(next));
  }

  /** An index or a bound of a slice, or null if there is none here. */
  @Nullable Long integer() {
    int start = position;
    boolean negative = take("-");
    while (atAny("0123456789")) {
      position++;
    }
    String digits = text.substring(negative ? start + 1 : start, position);
    if (position == start) {
      return null;
    }
    if (digits.isEmpty()
        || digits.length() > 16
        || Long.parseLong(digits) > LARGEST_INDEX
        || (!loose && digits.startsWith("0") && position > start + 1)) {
      throw invalid("expected an integer below 2^53 with no leading zero");
    }
    return Long.valueOf(text.substring(start, position));
  }

  /** The string whose opening quote is here. */
  String string() {
    char quote = next();
    StringBuilder out = new StringBuilder();
    for (char next = next(); next != quote; next = next()) {
      if (next < ' ' && !loose) {
        throw invalid("a control character must be escaped");
      }
      out.append(next == '\\' ? escaped(quote) : next);
    }
    if (!loose && !UTF_8.newEncoder().canEncode(out)) {
      throw invalid("the string has half of a surrogate pair");
    }
    return out.toString();
  }

  private char escaped(char quote) {
    char next = next();
    int control = "bfnrt".indexOf(next);
    if (control >= 0) {
      return "\b\f\n\r\t".charAt(control);
    }
    if (next == 'u') {
      String digits = new String(new char[] {next(), next(), next(), next()});
      if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw invalid("expected four hex digits");
      }
      return (char) HexFormat.fromHexDigits(digits);
    }
    if (next != quote && next != '/' && next != '\\' && !loose) {
      throw invalid("\\" + next + " is not an escape");
    }
    return next;
  }

  char next() {
    if (atEnd()) {
      throw invalid("a closing quote is missing");
    }
    return text.charAt(position++);
  }

  /** Notes something that the RFC allows, but that can only be a mistake. */
  void suspect(String reason) {
    slip = slip == null ? invalid(reason).getMessage() : slip;
  }

  @Nullable String slip() {
    return slip;
  }

  Fault invalid(String reason) {
    return invalid(reason, null);
  }

  Fault invalid(String reason, @Nullable String fix) {
    return Fault.inFile(
        "the JSONPath "
            + Json.quote(text)
            + " is not valid at "
            + (atEnd() ? "its end" : "character " + (position + 1))
            + ": "
            + reason,
        fix);
  }
}
