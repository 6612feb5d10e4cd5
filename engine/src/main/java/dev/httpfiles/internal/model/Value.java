package dev.httpfiles.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a variable holds and a query finds. Numbers keep all their digits. */
public sealed interface Value {
  Null NULL = new Null();

  static Value of(String text) {
    return new Text(text);
  }

  static Value of(boolean truth) {
    return new Bool(truth);
  }

  static Value of(long number) {
    return new Int(BigInteger.valueOf(number));
  }

  record Null() implements Value {}

  record Bool(boolean value) implements Value {}

  record Int(BigInteger value) implements Value {}

  /** A number written with a fraction or an exponent. */
  record Decimal(BigDecimal value) implements Value {}

  record Text(String value) implements Value {}

  /** The array is shared, and nobody writes to it. */
  record Bytes(byte[] value) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bytes that && Arrays.equals(value, that.value);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(value);
    }
  }

  record Items(List<Value> values) implements Value {}

  /** A JSON object, in the order of its members. */
  record Members(Map<String, Value> values) implements Value {}

  record Date(Instant value) implements Value {}

  record Regex(String pattern) implements Value {}

  /** The nodes that an XPath expression selects. */
  record Nodes(int count) implements Value {}

  /** One response of a chain of redirects. */
  record Redirect(int status, @Nullable String location) implements Value {}

  /** Something that is there and has no value, such as a cookie's Secure flag. */
  record Present() implements Value {}
}
