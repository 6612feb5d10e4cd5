package dev.httpfiles.internal.eval.date;

import dev.httpfiles.internal.eval.value.Fault;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** Writes a date in UTC by a chrono format. */
public final class ChronoWriter {
  private ChronoWriter() {}

  /** Throws a {@link Fault} if the format has an unknown specifier. */
  public static void check(String format) {
    Specifier.parse(format);
  }

  public static String write(Instant date, String format) {
    LocalDateTime time = LocalDateTime.ofInstant(date, ZoneOffset.UTC);
    StringBuilder out = new StringBuilder();
    for (Specifier piece : Specifier.parse(format)) {
      out.append(piece.width() > 0 ? number(piece, time) : word(piece, time));
    }
    return out.toString();
  }

  private static String number(Specifier piece, LocalDateTime time) {
    long number = Specifier.number(piece.code(), time);
    String digits = Long.toString(Math.abs(number));
    String flag = !piece.text().isEmpty() ? piece.text() : "ekl".contains(piece.code()) ? "_" : "0";
    String padding =
        (flag.equals("_") ? " " : "0")
            .repeat(flag.equals("-") ? 0 : Math.max(0, piece.width() - digits.length()));
    return (number < 0 ? "-" : piece.width() == 4 && number > 9999 ? "+" : "") + padding + digits;
  }

  private static String word(Specifier piece, LocalDateTime time) {
    String nanos = Integer.toString(1_000_000_000 + time.getNano()).substring(1);
    return switch (piece.code()) {
      case "" -> piece.text();
      case "B" -> english(time.getMonth());
      case "b" -> english(time.getMonth()).substring(0, 3);
      case "A" -> english(time.getDayOfWeek());
      case "a" -> english(time.getDayOfWeek()).substring(0, 3);
      case "P" -> time.getHour() < 12 ? "am" : "pm";
      case "p" -> time.getHour() < 12 ? "AM" : "PM";
      case "Z" -> "UTC";
      case "z" -> "+0000";
      case ":z" -> "+00:00";
      case "::z" -> "+00:00:00";
      case ":::z" -> "+00";
      case "#z" -> throw Fault.inFile("%#z only reads an offset", "write one with %z or %:z");
      case "+" -> write(time.toInstant(ZoneOffset.UTC), "%FT%T%.f%:z");
      case ".f" ->
          time.getNano() == 0
              ? ""
              : "."
                  + nanos.substring(
                      0, nanos.endsWith("000000") ? 3 : nanos.endsWith("000") ? 6 : 9);
      default ->
          (piece.code().startsWith(".") ? "." : "")
              + nanos.substring(0, piece.code().charAt(piece.code().length() - 2) - '0');
    };
  }

  /** The name of a month or of a day of the week. */
  static String english(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
