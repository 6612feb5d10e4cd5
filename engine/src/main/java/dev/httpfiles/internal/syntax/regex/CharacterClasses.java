package dev.httpfiles.internal.syntax.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites Rust's character classes and escapes as Java's. */
final class CharacterClasses {
  private static final Pattern POSIX =
      Pattern.compile(
          ":(\\^?)(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):]");
  private static final Pattern HEX =
      Pattern.compile(
          "x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(\\p{XDigit}{8})|[xuU]\\{(\\p{XDigit}{1,8})}");
  private final PatternText text;

  CharacterClasses(PatternText text) {
    this.text = text;
  }

  static String literal(int character) {
    return character < 128 && Character.isLetterOrDigit(character)
        ? Character.toString(character)
        : "\\x{" + Integer.toHexString(character) + "}";
  }

  /** The class whose [ was just read. */
  String bracketed() {
    text.enter();
    text.skipLayout();
    boolean negated = text.take("^");
    String set = union(true);
    for (int operators = 0; !text.take("]"); operators++) {
      int operator = text.next();
      text.next();
      String right = union(false);
      // Each ~~ doubles the text.
      if (operators > 10) {
        throw text.invalid("a class has too many operators");
      }
      set =
          switch (operator) {
            case '&' -> "[" + set + "&&" + right + "]";
            case '-' -> without(set, right);
            default -> "[" + without(set, right) + without(right, set) + "]";
          };
      if (set.length() > 1 << 20) {
        throw text.invalid("a class is too large");
      }
    }
    text.leave();
    return negated ? "[^" + set + "]" : set;
  }

  private static String without(String set, String removed) {
    return "[" + set + "&&[^" + removed + "]]";
  }

  private String union(boolean first) {
    StringBuilder items = new StringBuilder();
    text.skipLayout();
    while (first && text.take("-")) {
      items.append(literal('-'));
    }
    if (first && items.isEmpty() && text.take("]")) {
      items.append(literal(']'));
    }
    for (text.skipLayout();
        !text.at("]") && !text.at("&&") && !text.at("--") && !text.at("~~");
        text.skipLayout()) {
      if (text.peek() == PatternText.END) {
        throw text.invalid("a [ is not closed; write \\[ for the character");
      }
      items.append(item());
    }
    return items.isEmpty() ? "[^\\s\\S]" : "[" + items + "]";
  }

  private String item() {
    int low = text.next();
    if (low == '[') {
      Matcher posix = text.take(POSIX);
      return posix == null ? bracketed() : "[" + posix.group(1) + posix(posix.group(2)) + "]";
    }
    String named = low == '\\' ? escapedClass() : null;
    low = low == '\\' && named == null ? escapedCharacter() : low;
    text.skipLayout();
    if (text.at("-]") || text.at("--") || !text.take("-")) {
      return named == null ? literal(low) : named;
    }
    text.skipLayout();
    boolean escaped = text.take("\\");
    if (named != null || (escaped && escapedClass() != null)) {
      throw text.invalid("a range needs a character at each end; write \\- for a hyphen");
    }
    int high = escaped ? escapedCharacter() : text.next();
    if (high < low) {
      throw text.invalid("the ends of a range are in the wrong order");
    }
    return literal(low) + "-" + literal(high);
  }

  /** After a backslash: the class that it names, or null if it names none. */
  @Nullable String escapedClass() {
    if ("dDsSwW".indexOf(text.peek()) >= 0) {
      return "\\" + (char) text.next();
    }
    if (!text.at("p") && !text.at("P")) {
      return null;
    }
    boolean negated = text.next() == 'P';
    String name = text.take("{") ? text.until('}') : Character.toString(text.next());
    String members =
        UnicodeProperties.members(
            name.substring(Math.max(name.indexOf('='), name.indexOf(':')) + 1));
    if (members == null) {
      throw text.invalid("its Unicode class is unknown");
    }
    return (negated != name.contains("!=") ? "[^" : "[") + members + "]";
  }

  /** After a backslash: the character that it stands for. */
  int escapedCharacter() {
    Matcher hex = text.take(HEX);
    if (hex != null) {
      long code = Long.parseLong(hex.group().substring(1).replace("{", "").replace("}", ""), 16);
      if (code > Character.MAX_CODE_POINT
          || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
        throw text.invalid("no character has this number");
      }
      return (int) code;
    }
    int next = text.next();
    int control = "aftnrv".indexOf(next);
    if (control >= 0) {
      return "\007\f\t\n\r\013".charAt(control);
    }
    if (next >= '0' && next <= '9') {
      throw text.invalid("back-references are not supported");
    }
    if (next >= 128 || Character.isLetter(next) || next == '<' || next == '>') {
      throw text.invalid("\\" + Character.toString(next) + " is not an escape here");
    }
    return next;
  }

  /** These are ASCII in Rust, whatever the flags. */
  private static String posix(String name) {
    return switch (name) {
      case "alnum" -> "0-9A-Za-z";
      case "alpha" -> "A-Za-z";
      case "ascii" -> "\\x00-\\x7F";
      case "blank" -> "\\t\\x20";
      case "cntrl" -> "\\x00-\\x1F\\x7F";
      case "digit" -> "0-9";
      case "graph" -> "!-~";
      case "lower" -> "a-z";
      case "print" -> "\\x20-~";
      case "punct" -> "!-/:-@\\[-`{-~";
      case "space" -> "\\t-\\r\\x20";
      case "upper" -> "A-Z";
      case "word" -> "0-9A-Za-z_";
      default -> "0-9A-Fa-f";
    };
  }
}
