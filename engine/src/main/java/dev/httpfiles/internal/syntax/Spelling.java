package dev.httpfiles.internal.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> nearest(String typed, Collection<String> words) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int best = (typed.length() <= 4 ? 1 : 2) + 1;
    String nearest = null;
    for (String word : words) {
      if (Math.abs(word.length() - typed.length()) < best) {
        int distance = distance(lower, word.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          nearest = word;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** A fix that names the nearest word, or the given one when no word is near. */
  public static String suggest(String typed, Collection<String> words, String otherwise) {
    return nearest(typed, words).map(word -> "did you mean " + word + "?").orElse(otherwise);
  }

  /**
   * The number of insertions, deletions, replacements and swaps of neighbours between two words.
   */
  public static int distance(String from, String to) {
    int[] older = new int[to.length() + 1];
    int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[to.length()];
  }
}
