package dev.httpfiles.internal.cli.convert;

import dev.httpfiles.internal.model.Option;
import dev.httpfiles.internal.model.Options;
import java.math.BigDecimal;
import java.time.Duration;

/** Reads the options that are times, whose bare numbers each target takes in a unit of its own. */
final class Times {
  private Times() {}

  static String seconds(Option option, Turn turn) {
    return BigDecimal.valueOf(of(option, turn).toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  static Duration of(Option option, Turn turn) {
    String text =
        TextBuilder.constant(turn.filling().of(option.value()))
            .orElseThrow(
                () ->
                    Losses.inexpressible(
                        "its time is only known when the file runs", option.span()));
    try {
      return Options.NONE.with(option.name(), text).time(option.name(), Duration.ZERO);
    } catch (IllegalArgumentException notATime) {
      throw Losses.inexpressible(text + " is not a time", option.span());
    }
  }
}
