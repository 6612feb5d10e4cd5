package dev.httpfiles.internal.script.javascript.source;

import java.util.Map;
import java.util.TreeMap;

/** Changes to a text that keep its lines, and the way back from a changed offset. */
final class Edits {
  private final StringBuilder text;
  private final TreeMap<Integer, String> insertions = new TreeMap<>();

  Edits(String original) {
    text = new StringBuilder(original);
  }

  /** Of two insertions at one offset, the later comes first, as an inner construct ends first. */
  void insert(int offset, String addition) {
    insertions.merge(offset, addition, (earlier, later) -> later + earlier);
  }

  void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.charAt(i) != '\n' && text.charAt(i) != '\r') {
        text.setCharAt(i, ' ');
      }
    }
  }

  String result() {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
      out.append(text, copied, insertion.getKey()).append(insertion.getValue());
      copied = insertion.getKey();
    }
    return out.append(text, copied, text.length()).toString();
  }

  int originalOffset(int changed) {
    int added = 0;
    for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
      if (changed < insertion.getKey() + added + insertion.getValue().length()) {
        return Math.min(insertion.getKey(), changed - added);
      }
      added += insertion.getValue().length();
    }
    return Math.min(text.length(), changed - added);
  }
}
