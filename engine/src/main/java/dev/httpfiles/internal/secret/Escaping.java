package dev.httpfiles.internal.secret;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which output disguises a value. Undoing them finds a secret however an encoder chose
 * to spell it. Escaped bytes come out as one character each.
 */
enum Escaping {
  PERCENT("%") {
    @Override
    @Nullable Escape at(String text, int start) {
      return number(text, start + 1, start + 3, 16, 0);
    }
  },
  /** As JSON, JavaScript, Java and the shell's {@code $'...'} have it. */
  BACKSLASH("\\") {
    @Override
    @Nullable Escape at(String text, int start) {
      if (start + 1 == text.length()) {
        return null;
      }
      char kind = text.charAt(start + 1);
      if (text.startsWith("u{", start + 1)) {
        return number(text, start + 3, near(text, '}', start), 16, 1);
      }
      if (kind == 'u' || kind == 'x') {
        return number(text, start + 2, start + (kind == 'u' ? 6 : 4), 16, 0);
      }
      int control = "nrtbf".indexOf(kind);
      return new Escape(control < 0 ? kind : "\n\r\t\b\f".charAt(control), start + 2);
    }
  },
  ENTITY("&") {
    @Override
    @Nullable Escape at(String text, int start) {
      int end = near(text, ';', start);
      if (text.regionMatches(true, start, "&#x", 0, 3)) {
        return number(text, start + 3, end, 16, 1);
      }
      if (text.startsWith("&#", start)) {
        return number(text, start + 2, end, 10, 1);
      }
      int known = end < 0 ? -1 : ENTITIES.indexOf(text.substring(start + 1, end));
      return known < 0 ? null : new Escape("&<>\"'".charAt(known), end + 1);
    }
  },
  SHELL_QUOTE("'") {
    @Override
    @Nullable Escape at(String text, int start) {
      return text.startsWith("'\\''", start)
          ? new Escape('\'', start + 4)
          : text.startsWith("'\"'\"'", start) ? new Escape('\'', start + 5) : null;
    }
  };

  record Escape(int codePoint, int end) {}

  private static final List<String> ENTITIES = List.of("amp", "lt", "gt", "quot", "apos");
  private static final int LONGEST_ESCAPE = 10;
  private static final int SHORTEST_BASE64 = 6;

  private final String lead;

  Escaping(String lead) {
    this.lead = lead;
  }

  abstract @Nullable Escape at(String text, int start);

  /** The view with this escaping undone, or null if it has none. */
  @Nullable View undo(View view) {
    String text = view.text();
    int first = text.indexOf(lead);
    while (first >= 0 && at(text, first) == null) {
      first = text.indexOf(lead, first + 1);
    }
    if (first < 0) {
      return null;
    }
    View.Builder plain = new View.Builder(view);
    int i = 0;
    while (i < text.length()) {
      Escape escape = text.charAt(i) == lead.charAt(0) ? at(text, i) : null;
      if (escape == null) {
        plain.add(text.charAt(i), i, i + 1);
        i++;
      } else {
        for (char c : Character.toChars(escape.codePoint())) {
          plain.add(c, i, escape.end());
        }
        i = escape.end();
      }
    }
    return plain.build(false);
  }

  /** Every run that could be Base64, decoded from each of the four places where it could begin. */
  static View undoBase64(View view) {
    String text = view.text();
    View.Builder plain = new View.Builder(view);
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end < text.length() && sextet(text.charAt(end)) >= 0) {
        continue;
      }
      for (int from = start; from < start + 4 && end - from >= SHORTEST_BASE64; from++) {
        int bits = 0;
        for (int i = from; i < end; i++) {
          bits = (bits << 6) | sextet(text.charAt(i));
          int place = (i - from) % 4;
          if (place > 0) {
            plain.add((char) ((bits >> (6 - 2 * place)) & 0xff), i - 1, i + 1);
          }
        }
        plain.add(View.GAP, end, end);
      }
      start = end + 1;
    }
    return plain.build(true);
  }

  private static int sextet(char c) {
    if (c >= 'A' && c <= 'Z') {
      return c - 'A';
    }
    if (c >= 'a' && c <= 'z') {
      return c - 'a' + 26;
    }
    if (c >= '0' && c <= '9') {
      return c - '0' + 52;
    }
    return c == '+' || c == '-' ? 62 : c == '/' || c == '_' ? 63 : -1;
  }

  private static int near(String text, char wanted, int start) {
    for (int i = start; i < Math.min(text.length(), start + LONGEST_ESCAPE); i++) {
      if (text.charAt(i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  private static @Nullable Escape number(String text, int start, int end, int radix, int closing) {
    if (end <= start || end > text.length()) {
      return null;
    }
    int value = 0;
    for (int i = start; i < end; i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        return null;
      }
      value = value * radix + digit;
    }
    return Character.isValidCodePoint(value) ? new Escape(value, end + closing) : null;
  }
}
