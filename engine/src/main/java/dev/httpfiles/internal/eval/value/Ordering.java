package dev.httpfiles.internal.eval.value;

import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Equality and order of values. No type is converted, but an integer and a float compare as
 * numbers.
 */
public final class Ordering {
  private Ordering() {}

  public static boolean equal(Value left, Value right) {
    if (left instanceof Value.Items these && right instanceof Value.Items those) {
      if (these.values().size() != those.values().size()) {
        return false;
      }
      for (int i = 0; i < these.values().size(); i++) {
        if (!equal(these.values().get(i), those.values().get(i))) {
          return false;
        }
      }
      return true;
    }
    if (left instanceof Value.Members these && right instanceof Value.Members those) {
      if (these.values().size() != those.values().size()) {
        return false;
      }
      for (Map.Entry<String, Value> member : these.values().entrySet()) {
        Value other = those.values().get(member.getKey());
        if (other == null || !equal(member.getValue(), other)) {
          return false;
        }
      }
      return true;
    }
    // A record's own equals is linked on first use, which a short run would feel.
    if (left instanceof Value.Text one) {
      return right instanceof Value.Text other && one.value().equals(other.value());
    }
    if (left instanceof Value.Bool one) {
      return right instanceof Value.Bool other && one.value() == other.value();
    }
    if (left instanceof Value.Null) {
      return right instanceof Value.Null;
    }
    if (left instanceof Value.Decimal || right instanceof Value.Decimal) {
      return compare(left, right).orElse(1) == 0;
    }
    return left.equals(right);
  }

  /** Empty unless both are numbers, both strings or both dates. */
  public static OptionalInt compare(Value left, Value right) {
    if (left instanceof Value.Text one && right instanceof Value.Text other) {
      return OptionalInt.of(byCodePoint(one.value(), other.value()));
    }
    if (left instanceof Value.Date one && right instanceof Value.Date other) {
      return OptionalInt.of(one.value().compareTo(other.value()));
    }
    BigDecimal one = Numbers.exact(left);
    BigDecimal other = Numbers.exact(right);
    if (one == null || other == null) {
      return OptionalInt.empty();
    }
    int exact = one.compareTo(other);
    // A server that prints the float 1.1 with 17 digits still means 1.1.
    boolean sameFloat =
        exact != 0
            && left instanceof Value.Decimal
            && right instanceof Value.Decimal
            && isSameFloat(one, other);
    return OptionalInt.of(sameFloat ? 0 : exact);
  }

  private static boolean isSameFloat(BigDecimal one, BigDecimal other) {
    double nearest = one.doubleValue();
    return nearest != 0 && Double.isFinite(nearest) && nearest == other.doubleValue();
  }

  /** The order of the texts' UTF-8 bytes, which {@link String#compareTo} is not. */
  public static int byCodePoint(String left, String right) {
    for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }
}
