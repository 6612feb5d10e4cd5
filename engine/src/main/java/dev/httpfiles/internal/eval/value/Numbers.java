package dev.httpfiles.internal.eval.value;

import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers from text, at a cost that no text can make large. */
public final class Numbers {
  private static final int LONGEST = 10_000;
  private static final BigDecimal BEYOND_ALL =
      BigDecimal.ONE.scaleByPowerOfTen(Integer.MAX_VALUE - 1);
  private static final Pattern JSON =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d{1,9})?");
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d++");
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private Numbers() {}

  /** The number that JSON writes so, which keeps this spelling; else null. */
  public static @Nullable Value json(String text) {
    Matcher number = JSON.matcher(text);
    if (text.length() > LONGEST || !number.matches()) {
      return null;
    }
    boolean whole = number.group(1) == null && number.group(2) == null && !text.equals("-0");
    return whole
        ? new Value.Int(new BigInteger(text))
        : new Value.Decimal(new BigDecimal(text), text);
  }

  public static @Nullable Value integer(String text) {
    return text.length() <= LONGEST && INTEGER.matcher(text).matches()
        ? new Value.Int(new BigInteger(text))
        : null;
  }

  /** The nearest 64-bit float, or null if the text is no number. */
  public static @Nullable Value floating(String text) {
    return switch (text.length() > "+infinity".length() ? "" : text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> of(Double.NEGATIVE_INFINITY);
      default ->
          text.length() <= LONGEST && FLOAT.matcher(text).matches()
              ? of(Double.parseDouble(text))
              : null;
    };
  }

  /** Not-a-number becomes the string NaN, which no number equals. */
  public static Value of(double number) {
    if (Double.isNaN(number)) {
      return Value.of("NaN");
    }
    if (Double.isInfinite(number)) {
      return number > 0
          ? new Value.Decimal(BEYOND_ALL, "inf")
          : new Value.Decimal(BEYOND_ALL.negate(), "-inf");
    }
    BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
    return new Value.Decimal(shortest.setScale(Math.max(1, shortest.scale())));
  }

  /** Null for a value that is no number. */
  public static @Nullable BigDecimal exact(Value value) {
    if (value instanceof Value.Int integer) {
      return new BigDecimal(integer.value());
    }
    return value instanceof Value.Decimal decimal ? decimal.value() : null;
  }
}
