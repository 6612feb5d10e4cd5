package dev.httpfiles.internal.json;

import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares JSON by structure: the order of members and the spelling of numbers do not count. */
public final class JsonDiff {
  /** Where two values differ. A side that lacks the place is null. */
  public record Difference(String path, @Nullable Value expected, @Nullable Value actual) {}

  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");

  private final BiPredicate<Value, Value> accepts;

  private JsonDiff(BiPredicate<Value, Value> accepts) {
    this.accepts = accepts;
  }

  public static List<Difference> between(Value expected, Value actual) {
    return between(expected, actual, (wanted, found) -> false);
  }

  /** What {@code accepts} holds true of an expected and an actual value is no difference. */
  public static List<Difference> between(
      Value expected, Value actual, BiPredicate<Value, Value> accepts) {
    List<Difference> differences = new ArrayList<>();
    new JsonDiff(accepts).compare("$", expected, actual, differences);
    return differences;
  }

  /** The JSONPath of a member. */
  public static String member(String path, String name) {
    return path + (PLAIN_NAME.matcher(name).matches() ? "." + name : "[" + Json.quote(name) + "]");
  }

  private void compare(
      String path, @Nullable Value expected, @Nullable Value actual, List<Difference> out) {
    if (expected instanceof Value.Members wanted && actual instanceof Value.Members found) {
      Set<String> names = new LinkedHashSet<>(wanted.values().keySet());
      names.addAll(found.values().keySet());
      for (String name : names) {
        compare(member(path, name), wanted.values().get(name), found.values().get(name), out);
      }
    } else if (expected instanceof Value.Items wanted && actual instanceof Value.Items found) {
      items(path, wanted.values(), found.values(), out);
    } else if (expected == null
        || actual == null
        || !(isSame(expected, actual) || accepts.test(expected, actual))) {
      out.add(new Difference(path, expected, actual));
    }
  }

  /**
   * Lists of two lengths are lined up at their ends too, so that one new item is one difference.
   */
  private void items(String path, List<Value> expected, List<Value> actual, List<Difference> out) {
    int wanted = expected.size();
    int found = actual.size();
    while (wanted != found
        && wanted > 0
        && found > 0
        && expected.get(wanted - 1).equals(actual.get(found - 1))) {
      wanted--;
      found--;
    }
    for (int i = 0; i < Math.max(wanted, found); i++) {
      compare(
          path + "[" + i + "]",
          i < wanted ? expected.get(i) : null,
          i < found ? actual.get(i) : null,
          out);
    }
  }

  private static boolean isSame(Value expected, Value actual) {
    BigDecimal wanted = number(expected);
    BigDecimal found = number(actual);
    return wanted != null && found != null ? wanted.compareTo(found) == 0 : expected.equals(actual);
  }

  private static @Nullable BigDecimal number(Value value) {
    return value instanceof Value.Int whole
        ? new BigDecimal(whole.value())
        : value instanceof Value.Decimal decimal ? decimal.value() : null;
  }
}
