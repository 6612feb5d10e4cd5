package dev.httpfiles.internal.syntax.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a regex from Rust's syntax to Java's, and refuses what Rust refuses. */
public final class RustSyntax {
  /** A compiled regex, with the numbers of its named groups. */
  public record Translation(Pattern pattern, Map<String, Integer> groupNames) {}

  private static final Pattern COUNTS =
      Pattern.compile("\\s*+(\\d{1,9})\\s*+(?:(,)\\s*+(\\d{1,9})?\\s*+)?}");
  private static final Pattern GROUP_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.\\[\\]]*+");
  private final PatternText text;
  private final CharacterClasses classes;
  private final Map<String, Integer> groupNames = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private int groups;

  private RustSyntax(String source) {
    text = new PatternText(source);
    classes = new CharacterClasses(text);
  }

  /** Throws {@link java.util.regex.PatternSyntaxException}, whose index is in the source. */
  public static Translation compile(String source) {
    RustSyntax syntax = new RustSyntax(source);
    return new Translation(syntax.translate(), syntax.groupNames);
  }

  private Pattern translate() {
    alternatives();
    if (text.take(")")) {
      throw text.invalid("this ) closes no group; write \\) for the character");
    }
    try {
      return Pattern.compile(out.toString(), Pattern.UNICODE_CHARACTER_CLASS);
    } catch (java.util.regex.PatternSyntaxException tooLarge) {
      throw text.invalid("it is too large");
    }
  }

  private void alternatives() {
    int atom = -1;
    int repeats = 0;
    for (text.skipLayout(); text.peek() != PatternText.END && !text.at(")"); text.skipLayout()) {
      int next = text.next();
      if (next == '|') {
        // The empty look-ahead lets the time limit see a branch that reads no text.
        out.append("|(?=)");
        atom = -1;
      } else if ("*+?{".indexOf(next) >= 0) {
        if (atom < 0) {
          throw text.invalid(
              "there is nothing to repeat; write \\" + (char) next + " for the character");
        }
        // In Rust a*+ repeats a*, where in Java it is possessive.
        if (repeats++ > 0) {
          out.insert(atom, "(?:").append(')');
        }
        if (repeats > 100) {
          throw text.invalid("it repeats too many repetitions");
        }
        out.append(next == '{' ? counts() : Character.toString(next))
            .append(text.take("?") != text.has('U') ? "?" : "");
      } else {
        int start = out.length();
        atom = atom(next) ? start : -1;
        repeats = 0;
      }
    }
  }

  private String counts() {
    Matcher counts = text.take(COUNTS);
    if (counts == null) {
      throw text.invalid("{ needs a count, as in {2} or {2,5}; write \\{ for the character");
    }
    String most = Objects.requireNonNullElse(counts.group(3), "");
    if (!most.isEmpty() && Integer.parseInt(most) < Integer.parseInt(counts.group(1))) {
      throw text.invalid("the counts are in the wrong order");
    }
    return "{" + counts.group(1) + (counts.group(2) == null ? "" : "," + most) + "}";
  }

  /** False for a change of flags, which cannot be repeated. */
  private boolean atom(int first) {
    if (first == '(') {
      return group();
    }
    boolean crlf = text.has('R');
    out.append(
        switch (first) {
          case '[' -> classes.bracketed();
          case '\\' -> escape();
          case '.' -> text.has('s') ? "(?s:.)" : crlf ? "[^\\r\\n]" : "[^\\n]";
          case '^' ->
              !text.has('m') ? "^" : crlf ? "(?:\\A|(?<=\\n)|(?<=\\r)(?!\\n))" : "(?:\\A|(?<=\\n))";
          case '$' ->
              !text.has('m') ? "\\z" : crlf ? "(?:\\z|(?=\\r)|(?<!\\r)(?=\\n))" : "(?:\\z|(?=\\n))";
          default -> CharacterClasses.literal(first);
        });
    return true;
  }

  private String escape() {
    // Java 17's own boundary knows Unicode whatever the flags.
    String boundary = text.has('u') ? "\\b" : "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
    if (text.take("<") || text.take("b{start}")) {
      return "(?:" + boundary + "(?=\\w))";
    }
    if (text.take(">") || text.take("b{end}")) {
      return "(?:" + boundary + "(?!\\w))";
    }
    if (text.take("b{start-half}")) {
      return "(?<!\\w)";
    }
    if (text.take("b{end-half}")) {
      return "(?!\\w)";
    }
    if (text.take("b")) {
      return boundary;
    }
    if (text.take("B")) {
      return "(?!" + boundary + ")";
    }
    if ("Az".indexOf(text.peek()) >= 0) {
      return "\\" + (char) text.next();
    }
    String named = classes.escapedClass();
    return named == null ? CharacterClasses.literal(classes.escapedCharacter()) : named;
  }

  private boolean group() {
    String outer = text.flags();
    if (text.at("?=") || text.at("?!") || text.at("?<=") || text.at("?<!")) {
      throw text.invalid("look-ahead and look-behind are not supported");
    }
    if (text.take("?P<") || text.take("?<")) {
      String name = text.until('>');
      if (!GROUP_NAME.matcher(name).matches() || groupNames.put(name, ++groups) != null) {
        throw text.invalid("a group's name must be a word that no other group has");
      }
      out.append('(');
    } else if (text.take("?")) {
      String java = flags();
      if (text.next() == ')') {
        out.append("(?").append(java).append(')');
        return false;
      }
      out.append("(?").append(java).append(':');
    } else {
      groups++;
      out.append('(');
    }
    text.enter();
    alternatives();
    text.leave();
    if (!text.take(")")) {
      throw text.invalid("a ( is not closed; write \\( for the character");
    }
    out.append(')');
    text.flags(outer);
    return true;
  }

  /**
   * Applies the flags of a group, and gives those that Java must know. The others change what is
   * written.
   */
  private String flags() {
    StringBuilder seen = new StringBuilder();
    while (!text.at(":") && !text.at(")")) {
      String flag = Character.toString(text.next());
      if (!"imsRUux-".contains(flag) || seen.indexOf(flag) >= 0) {
        throw text.invalid("the flags are i, m, s, R, U, u and x, once each");
      }
      text.flags(text.flags().replace(flag, "") + (seen.append(flag).indexOf("-") < 0 ? flag : ""));
    }
    if (seen.toString().endsWith("-") || (seen.isEmpty() && text.at(")"))) {
      throw text.invalid("a flag is missing");
    }
    String on = (text.has('i') ? "i" : "") + (text.has('u') ? "U" : "");
    String off = (text.has('i') ? "" : "i") + (text.has('u') ? "" : "U");
    return seen.isEmpty() ? "" : off.isEmpty() ? on : on + "-" + off;
  }
}
