package dev.httpfiles.internal.secret;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds many values in a text in one pass. Only a hash of each is kept, so that a long token costs
 * no more memory than a short one. Many threads may use it.
 */
final class Fingerprints {
  /** Where a value counts as found. Each takes in less than the one before. */
  enum Reach {
    ANYWHERE,
    WORD,
    WHOLE_VALUE
  }

  /** The first {@code shown} characters, such as a cookie's name, only help to find the rest. */
  private record Entry(Reach reach, int shown) {}

  private static final int ANCHOR = 4;
  private static final long SEED = 0xcbf29ce484222325L;

  private final Map<Long, Entry> entries = new ConcurrentHashMap<>();

  /** From the hash of a value's first characters to the longest value that starts with them. */
  private final Map<Long, Integer> anchors = new ConcurrentHashMap<>();

  private final boolean[] likelyAnchors = new boolean[1 << 16];
  private final boolean[] likelyLengths = new boolean[1 << 10];
  private volatile int shortest = ANCHOR;
  private volatile int longest;

  synchronized void add(String value, Reach reach, int shown) {
    long hash = SEED;
    long anchor = SEED;
    for (int i = 0; i < value.length(); i++) {
      hash = next(hash, value.charAt(i));
      anchor = i < ANCHOR ? hash : anchor;
    }
    Entry known = entries.get(hash);
    if (known != null && known.reach().compareTo(reach) <= 0 && known.shown() <= shown) {
      return;
    }
    entries.put(
        hash,
        known == null
            ? new Entry(reach, shown)
            : new Entry(
                Collections.min(List.of(reach, known.reach())), Math.min(shown, known.shown())));
    anchors.merge(anchor, value.length(), Math::max);
    likelyAnchors[slot(anchor)] = true;
    likelyLengths[value.length() % likelyLengths.length] = true;
    shortest = Math.min(shortest, value.length());
    longest = Math.max(longest, value.length());
  }

  int size() {
    return entries.size();
  }

  int longest() {
    return longest;
  }

  /** Marks where the view shows a value, in the places of the text that it is a view of. */
  void find(View view, BitSet marks) {
    if (longest == 0) {
      return;
    }
    String text = view.text();
    int least = shortest;
    for (int start = 0; start < text.length(); start++) {
      long hash = SEED;
      int reach = ANCHOR;
      for (int length = 1; length <= reach && start + length <= text.length(); length++) {
        hash = next(hash, text.charAt(start + length - 1));
        if (length < least || (length <= ANCHOR && !likelyAnchors[slot(hash)])) {
          continue;
        }
        if (length == ANCHOR) {
          reach = anchors.getOrDefault(hash, 0);
        }
        Entry entry = likelyLengths[length % likelyLengths.length] ? entries.get(hash) : null;
        if (entry != null
            && view.trusts(start, start + length)
            && fits(entry.reach(), text, start, start + length)) {
          view.mark(start + entry.shown(), start + length, marks);
        }
      }
    }
  }

  private static boolean fits(Reach reach, String text, int start, int end) {
    char before = start == 0 ? '\n' : text.charAt(start - 1);
    char after = end == text.length() ? '\n' : text.charAt(end);
    return switch (reach) {
      case ANYWHERE -> true;
      case WORD -> !Character.isLetterOrDigit(before) && !Character.isLetterOrDigit(after);
      case WHOLE_VALUE ->
          end - start == text.length()
              || (before == '"' && after == '"')
              || (before == '=' && "&;#'\" \r\n".indexOf(after) >= 0);
    };
  }

  /** A space and a plus hash alike, as forms write the one for the other. */
  private static long next(long hash, char c) {
    long mixed = (hash ^ (c == '+' ? ' ' : c)) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }

  private static int slot(long hash) {
    return (int) (hash >>> 48);
  }
}
