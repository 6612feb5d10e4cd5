package dev.httpfiles.internal.eval.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFormatsTest {
  private static final Instant SUNDAY = Instant.parse("2023-01-01T00:04:05.012300Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
   %Y %C %y %q %m %b %B %d|%e|%-d|%_m|%0e; 2023 20 23 1 01 Jan January 01| 1|1| 1|01
   %a %A %w %u %U %W %G %g %V %j; Sun Sunday 0 7 01 00 2022 22 52 001
   %H|%k|%I|%l %P %p %M %S; 00| 0|12|12 am AM 04 05
   %f %.f %.3f %.9f %6f; 012300000 .012300 .012 .012300000 012300
   %D %F %v %R %T %r; 01/01/23 2023-01-01  1-Jan-2023 00:04 00:04:05 12:04:05 AM
   %c; Sun Jan  1 00:04:05 2023
   %+ %s %Z %z %:z %::z %:::z %% 😀; 2023-01-01T00:04:05.012300+00:00 1672531445 UTC +0000 +00:00 +00:00:00 +00 % 😀
   """)
  void chronoWrites(String format, String expected) {
    assertThat(ChronoWriter.write(SUNDAY, format)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
   %a, %d %b %Y %T GMT; wed,  3 JAN 2024 01:02:03 GMT; 2024-01-03T01:02:03Z
   %+; 2024-01-03T01:02:03.5+02:00; 2024-01-02T23:02:03.500Z
   %FT%T%.fZ; 2024-01-03T01:02:03Z; 2024-01-03T01:02:03Z
   %FT%T%z; 2024-01-03T01:02:03-0130; 2024-01-03T02:32:03Z
   %F %R%#z; 2024-01-03 01:02+01; 2024-01-03T00:02:00Z
   %F %R %Z; 2024-01-03 01:02 CET; 2024-01-03T01:02:00Z
   %B %e, %y %I:%M %p; March 4, 69 12:30 am; 2069-03-04T00:30:00Z
   %Y%m%d; 20240103; 2024-01-03T00:00:00Z
   %F %H; 2024-01-03 09; 2024-01-03T00:00:00Z
   %s; 86400; 1970-01-02T00:00:00Z
   %F; 2023-02-29;
   %a %F; Mon 2024-01-03;
   %F; 2024-01-03x;
   %Y-%m; 2024-01;
   %F %I:%M %p; 2024-01-03 13:00 PM;
   %FT%T%z; 2024-01-03T01:02:03Z;
   %s; 999999999999999999;
   """)
  void chronoReads(String format, String text, Instant expected) {
    assertThat(ChronoReader.read(text, format)).isEqualTo(Optional.ofNullable(expected));
  }

  @Property(seed = "1", tries = 200)
  void whatIsWrittenIsReadBack(
      @ForAll @LongRange(min = -9_000_000_000L, max = 99_000_000_000L) long seconds) {
    Instant date = Instant.ofEpochSecond(seconds);
    for (String format :
        List.of(
            "%+",
            "%c",
            "%s",
            "%Y-%j %r",
            "%G-W%V-%u %T",
            "%Y %U %a %T",
            "%Y %W %w %T",
            "%C%y%m%d%H%M%S%3f")) {
      assertThat(ChronoReader.read(ChronoWriter.write(date, format), format))
          .as(format)
          .contains(date);
    }
  }

  @Test
  void dayJsWritesInTheTimesZone() {
    assertThat(
            DayJsWriter.write(
                SUNDAY.atZone(ZoneId.of("-03:30")),
                "YYYY YY MMMM MMM MM M DD D dddd ddd dd d HH H hh h mm m ss s SSS A a Z ZZ [Day $1] %"))
        .isEqualTo(
            "2022 22 December Dec 12 12 31 31 Saturday Sat Sa 6 20 20 08 8 34 34 05 5 012 PM pm -03:30 -0330 Day $1 %");
  }
}
