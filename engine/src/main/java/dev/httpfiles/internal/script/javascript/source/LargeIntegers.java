package dev.httpfiles.internal.script.javascript.source;

import java.math.BigInteger;
import java.util.Set;

/** Makes a BigInt of a literal that a double would change, as the integers in a response are. */
final class LargeIntegers {
  private static final BigInteger LARGEST_EXACT = BigInteger.valueOf((1L << 53) - 1);
  private static final Set<String> EQUALITY = Set.of("==", "===", "!=", "!==");
  private static final Set<String> BEFORE_VALUE = Set.of(",", ":", "=", "[");
  private static final Set<String> AFTER_VALUE = Set.of(",", ";", "&&", "||", "?");

  private LargeIntegers() {}

  /** An operand of arithmetic stays a number, since a BigInt does not mix with one. */
  static void keepDigits(Tokens tokens, Edits edits) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).kind() != Token.Kind.NUMBER || !isLarge(tokens.source(i))) {
        continue;
      }
      int before = tokens.get(i - 1).is("-") ? i - 2 : i - 1;
      Token after = tokens.get(i + 1);
      boolean standsAlone =
          after.kind() != Token.Kind.OPERATOR || AFTER_VALUE.contains(after.text());
      boolean compared = EQUALITY.contains(tokens.get(before).text());
      boolean round = tokens.source(i).endsWith("000");
      // A round one is more likely a bound than an identifier, unless a property is compared with
      // it.
      boolean identifier =
          round
              ? compared && tokens.get(before - 2).is(".")
              : compared || BEFORE_VALUE.contains(tokens.get(before).text());
      if (standsAlone && identifier) {
        edits.insert(tokens.get(i).end(), "n");
      }
    }
  }

  private static boolean isLarge(String number) {
    return number.length() >= 16
        && number.length() < 100
        && number.charAt(0) != '0'
        && number.chars().allMatch(c -> c >= '0' && c <= '9')
        && new BigInteger(number).compareTo(LARGEST_EXACT) > 0;
  }
}
