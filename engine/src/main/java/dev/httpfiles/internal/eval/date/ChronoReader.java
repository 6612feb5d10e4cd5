package dev.httpfiles.internal.eval.date;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date by a chrono format. With no offset it is in UTC, and with no time at midnight. */
public final class ChronoReader {
  private static final Pattern OFFSET =
      Pattern.compile("([-+\u2212])(\\d\\d)(?:[:\\s]*+([0-5]\\d))?");
  private static final Pattern RFC_3339 =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d[Tt ]\\d\\d:\\d\\d:\\d\\d(?:\\.\\d++)?(?:[Zz]|[-+\u2212]\\d\\d:\\d\\d)");
  private final String text;

  /** The numbers read so far, by the code of their specifier. */
  private final Map<String, Long> fields = new HashMap<>();

  private int position;
  private int offsetSeconds;

  private ChronoReader(String text) {
    this.text = text;
  }

  /** Empty if the text does not fit the format, or names no one day. */
  public static Optional<Instant> read(String text, String format) {
    List<Specifier> pieces = Specifier.parse(format);
    ChronoReader reader = new ChronoReader(text);
    try {
      pieces.forEach(reader::take);
      require(reader.position == text.length());
      return Optional.of(reader.resolve());
    } catch (DateTimeException | ArithmeticException misfit) {
      return Optional.empty();
    }
  }

  public static boolean isRfc3339(String text) {
    return RFC_3339.matcher(text).matches() && read(text, "%+").isPresent();
  }

  private void take(Specifier piece) {
    if (piece.width() > 0) {
      number(piece);
      return;
    }
    switch (piece.code()) {
      case "" -> {
        if (piece.text().isBlank()) {
          skipBlanks();
        } else {
          require(text.startsWith(piece.text(), position));
          position += piece.text().length();
        }
      }
      case "b", "B" -> set("m", name(Month.values(), piece.code().equals("B")));
      case "a", "A" -> set("u", name(DayOfWeek.values(), piece.code().equals("A")));
      case "p", "P" -> {
        boolean morning = word("am");
        require(morning || word("pm"));
        set("p", morning ? 0 : 1);
      }
      case "Z" -> {
        while (position < text.length() && !Character.isWhitespace(text.charAt(position))) {
          position++;
        }
      }
      case "z", ":z", "::z", ":::z" -> offset(false, false);
      case "#z" -> offset(true, true);
      case "+" -> {
        Specifier.parse("%Y - %m - %d").forEach(this::take);
        require(word("T") || word(" "));
        Specifier.parse("%H : %M : %S%.f ").forEach(this::take);
        if (!word("UTC")) {
          offset(true, false);
        }
      }
      case "3f", "6f", "9f" -> fraction(piece.code().charAt(0) - '0');
      default -> {
        if (word(".")) {
          fraction(piece.code().length() == 2 ? 0 : piece.code().charAt(1) - '0');
        }
      }
    }
  }

  private void number(Specifier piece) {
    skipBlanks();
    boolean signable = "YGs".contains(piece.code());
    boolean negative = signable && word("-");
    boolean unbounded = negative || (signable && word("+")) || piece.code().equals("s");
    long number = Long.parseLong(digits(unbounded ? 18 : piece.width()));
    switch (piece.code()) {
      case "e" -> set("d", number);
      case "k" -> set("H", number);
      case "l" -> set("I", number);
      case "w" -> {
        require(number < 7);
        set("u", number == 0 ? 7 : number);
      }
      default -> set(piece.code(), negative ? -number : number);
    }
  }

  /** Reads exactly so many digits or, given 0, all that there are. */
  private void fraction(int count) {
    String digits = digits(count == 0 ? Integer.MAX_VALUE : count);
    require(digits.length() >= count);
    set("f", Long.parseLong((digits + "00000000").substring(0, 9)));
  }

  private String digits(int most) {
    int start = position;
    while (position < text.length()
        && position - start < most
        && text.charAt(position) >= '0'
        && text.charAt(position) <= '9') {
      position++;
    }
    require(position > start);
    return text.substring(start, position);
  }

  private void offset(boolean zulu, boolean hoursAlone) {
    skipBlanks();
    if (zulu && word("Z")) {
      return;
    }
    Matcher offset = OFFSET.matcher(text).region(position, text.length());
    require(
        offset.lookingAt()
            && (hoursAlone || offset.group(3) != null)
            && Integer.parseInt(offset.group(2)) < 24);
    int minutes =
        Integer.parseInt(offset.group(2)) * 60
            + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
    offsetSeconds = (offset.group(1).equals("+") ? 60 : -60) * minutes;
    position = offset.end();
  }

  private int name(Enum<?>[] names, boolean orFull) {
    for (Enum<?> name : names) {
      if ((orFull && word(name.name())) || word(name.name().substring(0, 3))) {
        return name.ordinal() + 1;
      }
    }
    throw new DateTimeException("no such name");
  }

  private boolean word(String word) {
    boolean there = text.regionMatches(true, position, word, 0, word.length());
    position += there ? word.length() : 0;
    return there;
  }

  private void skipBlanks() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private void set(String code, long number) {
    require(fields.computeIfAbsent(code, absent -> number) == number);
  }

  private int field(String code) {
    return Math.toIntExact(fields.getOrDefault(code, 0L));
  }

  private boolean has(String... codes) {
    return fields.keySet().containsAll(List.of(codes));
  }

  private Instant resolve() {
    int leap = fields.remove("S", 60L) ? 60 : 0;
    Long epoch = fields.remove("s");
    boolean timed = epoch != null || (has("M") && (has("H") || has("I", "p")));
    LocalDateTime time;
    if (epoch != null) {
      time = LocalDateTime.ofEpochSecond(epoch + offsetSeconds, field("f"), ZoneOffset.UTC);
    } else if (timed) {
      time =
          day()
              .atTime(
                  has("H") ? field("H") : field("I") % 12 + 12 * field("p"),
                  field("M"),
                  field("S"),
                  field("f"));
    } else {
      require(field("H") < 24 && field("I") <= 12 && field("M") < 60 && field("S") < 60);
      fields.keySet().removeAll(Set.of("H", "I", "p", "M", "S", "f"));
      time = day().atStartOfDay();
    }
    // A field that was not needed, such as the day of the week, must still be true.
    fields.forEach((code, number) -> require(Specifier.number(code, time) == number));
    require(Math.abs(time.getYear()) < 262_143);
    return time.toInstant(ZoneOffset.UTC).plusSeconds(timed ? leap - offsetSeconds : 0);
  }

  private LocalDate day() {
    if (has("V", "u") && (has("G") || has("g"))) {
      return LocalDate.of(year("G", "g"), 1, 4)
          .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, field("V"))
          .with(DayOfWeek.of(field("u")));
    }
    int year = year("Y", "y");
    if (has("m", "d")) {
      return LocalDate.of(year, field("m"), field("d"));
    }
    if (has("j")) {
      return LocalDate.ofYearDay(year, field("j"));
    }
    require(has("u") && (has("U") || has("W")));
    DayOfWeek first = has("U") ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
    return LocalDate.of(year, 1, 1)
        .with(java.time.temporal.TemporalAdjusters.nextOrSame(first))
        .plusWeeks(field(has("U") ? "U" : "W") - 1L)
        .plusDays(Math.floorMod(field("u") - first.getValue(), 7));
  }

  private int year(String full, String inCentury) {
    require(has(full) || has(inCentury));
    return has(full)
        ? field(full)
        : field(inCentury) + 100 * (has("C") ? field("C") : field(inCentury) < 70 ? 20 : 19);
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new DateTimeException("the text does not fit the format");
    }
  }
}
