package dev.httpfiles.internal.eval.date;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.json.Json;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One piece of a chrono format.
 *
 * @param code what follows the percent sign, without padding; empty for a literal
 * @param text the literal, or the padding flag if there is one
 */
record Specifier(String code, String text) {
  private static final Pattern NEXT =
      Pattern.compile(
          "%([-_0]?)([YCyqmdewuUWGgVjHkIlMSfs])|%([bBhaAPpZzDxFvRTXrc+tn%]|\\.[369]?f|[369]f|(?::{1,3}|#)z)|([^%])");

  static List<Specifier> parse(String format) {
    List<Specifier> pieces = new ArrayList<>();
    Matcher next = NEXT.matcher(format);
    for (int at = 0; at < format.length(); at = next.end()) {
      if (!next.region(at, format.length()).lookingAt()) {
        throw Fault.inFile(
            "the date format "
                + Json.quote(format)
                + " has an unknown specifier at character "
                + (at + 1),
            "use strftime's, such as %Y-%m-%d %H:%M:%S, and %% for a percent sign");
      }
      if (next.group(4) != null) {
        pieces.add(new Specifier("", next.group(4)));
      } else if (next.group(2) != null) {
        pieces.add(new Specifier(next.group(2), next.group(1)));
      } else {
        pieces.addAll(expand(next.group(3)));
      }
    }
    return pieces;
  }

  private static List<Specifier> expand(String code) {
    return switch (code) {
      case "D", "x" -> parse("%m/%d/%y");
      case "F" -> parse("%Y-%m-%d");
      case "v" -> parse("%e-%b-%Y");
      case "R" -> parse("%H:%M");
      case "T", "X" -> parse("%H:%M:%S");
      case "r" -> parse("%I:%M:%S %p");
      case "c" -> parse("%a %b %e %H:%M:%S %Y");
      case "h" -> parse("%b");
      case "t" -> parse("\t");
      case "n" -> parse("\n");
      case "%" -> List.of(new Specifier("", "%"));
      default -> List.of(new Specifier(code, ""));
    };
  }

  /** The usual number of digits, or 0 for a piece that is no number. */
  int width() {
    return switch (code) {
      case "q", "w", "u", "s" -> 1;
      case "C", "y", "m", "d", "e", "U", "W", "g", "V", "H", "k", "I", "l", "M", "S" -> 2;
      case "j" -> 3;
      case "Y", "G" -> 4;
      case "f" -> 9;
      default -> 0;
    };
  }

  /** What the numeric specifier with this code is at a time. */
  static long number(String code, LocalDateTime time) {
    int fromMonday = time.getDayOfWeek().ordinal();
    return switch (code) {
      case "Y" -> time.getYear();
      case "C" -> Math.floorDiv(time.getYear(), 100);
      case "y" -> Math.floorMod(time.getYear(), 100);
      case "q" -> time.get(IsoFields.QUARTER_OF_YEAR);
      case "m" -> time.getMonthValue();
      case "d", "e" -> time.getDayOfMonth();
      case "w" -> (fromMonday + 1) % 7;
      case "u" -> fromMonday + 1;
      case "U" -> (time.getDayOfYear() + 6 - (fromMonday + 1) % 7) / 7;
      case "W" -> (time.getDayOfYear() + 6 - fromMonday) / 7;
      case "G" -> time.get(IsoFields.WEEK_BASED_YEAR);
      case "g" -> Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100);
      case "V" -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case "j" -> time.getDayOfYear();
      case "H", "k" -> time.getHour();
      case "I", "l" -> (time.getHour() + 11) % 12 + 1;
      case "p" -> time.getHour() / 12;
      case "M" -> time.getMinute();
      case "S" -> time.getSecond();
      case "f" -> time.getNano();
      default -> time.toEpochSecond(ZoneOffset.UTC);
    };
  }
}
