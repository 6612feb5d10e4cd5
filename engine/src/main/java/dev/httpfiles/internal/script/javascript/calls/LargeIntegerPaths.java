package dev.httpfiles.internal.script.javascript.calls;

import dev.httpfiles.internal.json.InvalidJsonException;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the integers of a JSON text that a double would round. A reviver in the engine is many
 * times slower.
 */
final class LargeIntegerPaths {
  /** Every integer of fewer digits fits a double. */
  private static final int LONG_INTEGER = 16;

  private static final int EXACT_BITS = 53;
  private static final Limits ANY_DEPTH =
      new Limits(0, Integer.MAX_VALUE, 0, 0, Duration.ZERO, Duration.ZERO);

  private LargeIntegerPaths() {}

  /**
   * Each path is an integer's digits, and then the keys that lead to it. Text that is not JSON has
   * none.
   */
  static List<List<String>> in(String json) {
    List<List<String>> paths = new ArrayList<>();
    try {
      if (mayHaveOne(json)) {
        gather(Json.parse(json, ANY_DEPTH), new ArrayDeque<>(), paths);
      }
      return paths;
    } catch (InvalidJsonException leftToTheEngine) {
      return List.of();
    }
  }

  private static void gather(Value value, Deque<String> keys, List<List<String>> paths) {
    if (value instanceof Value.Int whole && whole.value().abs().bitLength() > EXACT_BITS) {
      paths.add(Stream.concat(Stream.of(whole.value().toString()), keys.stream()).toList());
    } else if (value instanceof Value.Members members) {
      members.values().forEach((key, member) -> gatherBelow(key, member, keys, paths));
    } else if (value instanceof Value.Items items) {
      for (int i = 0; i < items.values().size(); i++) {
        gatherBelow(Integer.toString(i), items.values().get(i), keys, paths);
      }
    }
  }

  private static void gatherBelow(
      String key, Value value, Deque<String> keys, List<List<String>> paths) {
    keys.addLast(key);
    gather(value, keys, paths);
    keys.removeLast();
  }

  private static boolean mayHaveOne(String json) {
    int digits = 0;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      digits = c >= '0' && c <= '9' ? digits + 1 : 0;
      if (digits == LONG_INTEGER && (i < digits || "\".".indexOf(json.charAt(i - digits)) < 0)) {
        return true;
      }
    }
    return false;
  }
}
