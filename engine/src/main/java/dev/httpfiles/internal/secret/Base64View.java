package dev.httpfiles.internal.secret;

import java.util.Arrays;

/** Decodes every run that could be Base64, from each of the four places where it could begin. */
final class Base64View {
  private static final byte[] SEXTETS = new byte[128];

  static {
    Arrays.fill(SEXTETS, (byte) -1);
    String digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (int i = 0; i < digits.length(); i++) {
      SEXTETS[digits.charAt(i)] = (byte) i;
    }
    SEXTETS['-'] = SEXTETS['+'];
    SEXTETS['_'] = SEXTETS['/'];
  }

  private Base64View() {}

  /** Runs that are too short for a value of {@code shortest} bytes are passed over. */
  static View of(View view, int shortest) {
    String text = view.text();
    long least = (4L * Math.max(shortest, View.BEYOND_CHANCE) + 2) / 3;
    StringBuilder plain = new StringBuilder();
    View.Steps steps = new View.Steps();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end < text.length()
          && text.charAt(end) < SEXTETS.length
          && SEXTETS[text.charAt(end)] >= 0) {
        continue;
      }
      for (int from = start; from < start + 4 && end - from >= least; from++) {
        steps.add(plain.length(), from);
        int bits = 0;
        for (int i = from; i < end; i++) {
          bits = (bits << 6) | SEXTETS[text.charAt(i)];
          int place = (i - from) & 3;
          if (place > 0) {
            plain.append((char) ((bits >> (6 - 2 * place)) & 0xff));
          }
        }
        plain.append('\0');
      }
      start = end + 1;
    }
    return new View(
        plain.toString(),
        (from, to, marks) -> {
          int first = steps.origin(from, 3, 4);
          // A byte lies across two characters.
          view.mark(
              first,
              Math.min(text.length(), Math.max(first, steps.origin(to - 1, 3, 4)) + 2),
              marks);
        },
        true);
  }
}
