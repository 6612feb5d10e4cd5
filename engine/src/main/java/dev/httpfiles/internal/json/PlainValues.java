package dev.httpfiles.internal.json;

import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns values into the objects that Java code expects, and back. */
public final class PlainValues {
  private PlainValues() {}

  /**
   * An integer becomes the smallest of Integer, Long and BigInteger that holds it, and a decimal a
   * BigDecimal.
   */
  public static @Nullable Object toJava(Value value) {
    if (value instanceof Value.Text text) {
      return text.value();
    }
    if (value instanceof Value.Bool truth) {
      return truth.value();
    }
    if (value instanceof Value.Int integer) {
      return narrow(integer.value());
    }
    if (value instanceof Value.Decimal decimal) {
      return decimal.value();
    }
    if (value instanceof Value.Bytes bytes) {
      return bytes.value().clone();
    }
    if (value instanceof Value.Date date) {
      return date.value();
    }
    if (value instanceof Value.Regex regex) {
      return regex.pattern();
    }
    if (value instanceof Value.Nodes nodes) {
      return nodes.count();
    }
    if (value instanceof Value.Redirect redirect) {
      return redirect.location();
    }
    if (value instanceof Value.Present) {
      return true;
    }
    if (value instanceof Value.Items items) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Value item : items.values()) {
        list.add(toJava(item));
      }
      return list;
    }
    if (value instanceof Value.Members members) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      members.values().forEach((name, member) -> map.put(name, toJava(member)));
      return map;
    }
    return null;
  }

  /** An object of a type that has no value of its own becomes its text. */
  public static Value fromJava(@Nullable Object object) {
    if (object == null) {
      return Value.NULL;
    }
    if (object instanceof Value value) {
      return value;
    }
    if (object instanceof Boolean truth) {
      return Value.of(truth);
    }
    if (object instanceof BigDecimal decimal) {
      return new Value.Decimal(decimal);
    }
    if (object instanceof Number && object.toString().matches("-?\\d+")) {
      return new Value.Int(new BigInteger(object.toString()));
    }
    if (object instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new Value.Decimal(new BigDecimal(number.toString()));
    }
    if (object instanceof byte[] bytes) {
      return new Value.Bytes(bytes.clone());
    }
    if (object instanceof Instant instant) {
      return new Value.Date(instant);
    }
    if (object instanceof Object[] array) {
      return fromJava(Arrays.asList(array));
    }
    if (object instanceof Collection<?> items) {
      return new Value.Items(items.stream().map(PlainValues::fromJava).toList());
    }
    if (object instanceof Map<?, ?> map) {
      Map<String, Value> members = new LinkedHashMap<>();
      map.forEach((name, member) -> members.put(String.valueOf(name), fromJava(member)));
      return new Value.Members(members);
    }
    return Value.of(object.toString());
  }

  private static Number narrow(BigInteger integer) {
    if (integer.bitLength() < Integer.SIZE) {
      return integer.intValue();
    }
    if (integer.bitLength() < Long.SIZE) {
      return integer.longValue();
    }
    return integer;
  }
}
