package dev.httpfiles.internal.secret;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A text with some escaping undone, which knows where each of its characters came from. */
final class View {
  /** Stands between decoded runs that were not next to each other. */
  static final char GAP = '\uffff';

  /** Any word decodes as Base64, and would hold a shorter value by chance. */
  private static final int BEYOND_CHANCE = 4;

  private final String text;
  private final @Nullable View parent;
  private final int offset;
  private final int[] ranges;
  private final boolean guessed;

  private View(String text, @Nullable View parent, int offset, int[] ranges, boolean guessed) {
    this.text = text;
    this.parent = parent;
    this.offset = offset;
    this.ranges = ranges;
    this.guessed = guessed;
  }

  static View of(String text, int start, int end) {
    return new View(text.substring(start, end), null, start, new int[0], false);
  }

  String text() {
    return text;
  }

  boolean trusts(int start, int end) {
    return !guessed || end - start >= BEYOND_CHANCE;
  }

  void mark(int start, int end, BitSet marks) {
    if (parent == null) {
      marks.set(offset + start, offset + end);
    } else if (ranges[2 * start] < ranges[2 * end - 1]) {
      parent.mark(ranges[2 * start], ranges[2 * end - 1], marks);
    }
  }

  /** Gathers a view of a view. */
  static final class Builder {
    private final View parent;
    private final StringBuilder text = new StringBuilder();
    private int[] ranges = new int[64];

    Builder(View parent) {
      this.parent = parent;
    }

    void add(char c, int start, int end) {
      int at = 2 * text.length();
      if (at == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * at);
      }
      ranges[at] = start;
      ranges[at + 1] = end;
      text.append(c);
    }

    View build(boolean guessed) {
      return new View(text.toString(), parent, 0, ranges, guessed || parent.guessed);
    }
  }
}
