package dev.httpfiles.internal.eval.date;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a date by a Day.js format. Text in square brackets stays as it is. */
public final class DayJsWriter {
  private static final Pattern TOKEN =
      Pattern.compile("\\[([^\\[\\]]++)]|YYYY|YY|M{1,4}|DD?|d{1,4}|HH?|hh?|[aA]|mm?|ss?|ZZ?|SSS");

  private DayJsWriter() {}

  public static String write(ZonedDateTime time, String format) {
    return TOKEN
        .matcher(format)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) != null ? token.group(1) : token(token.group(), time)));
  }

  private static String token(String token, ZonedDateTime time) {
    Instant wallClock = time.toLocalDateTime().toInstant(ZoneOffset.UTC);
    String offset =
        time.getOffset().getTotalSeconds() == 0
            ? "+00:00"
            : time.getOffset().getId().substring(0, 6);
    String padding = token.length() == 1 ? "%-" : "%";
    return ChronoWriter.write(
        wallClock,
        switch (token) {
          case "YYYY" -> "%Y";
          case "YY" -> "%y";
          case "MMMM" -> "%B";
          case "MMM" -> "%b";
          case "MM", "M" -> padding + "m";
          case "DD", "D" -> padding + "d";
          case "dddd" -> "%A";
          case "ddd" -> "%a";
          case "dd" -> ChronoWriter.english(time.getDayOfWeek()).substring(0, 2);
          case "d" -> "%w";
          case "HH", "H" -> padding + "H";
          case "hh", "h" -> padding + "I";
          case "mm", "m" -> padding + "M";
          case "ss", "s" -> padding + "S";
          case "a" -> "%P";
          case "A" -> "%p";
          case "SSS" -> "%3f";
          case "Z" -> offset;
          default -> offset.replace(":", "");
        });
  }
}
