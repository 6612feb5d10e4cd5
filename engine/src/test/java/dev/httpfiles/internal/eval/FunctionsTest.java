package dev.httpfiles.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Source;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  private final Bench bench = Bench.json("{}");

  private String call(String words) {
    String[] parts = words.split(" ");
    return bench.call(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
   newUuid; [0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f-]{21}
   guid(); [0-9a-f]{32}
   newDate; \\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{6}Z
   $isoTimestamp; \\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{3}Z
   $timestamp; \\d{10}
   $timestamp(); \\d{13}
   $datetime rfc1123; \\w{3}, \\d\\d \\w{3} \\d{4} [\\d:]{8} GMT
   $localDatetime iso8601; [\\d-]{10}T[\\d:]{8}[-+]\\d\\d:\\d\\d
   $localDatetime rfc1123 1 y; .* [-+]\\d{4}
   $date; \\d{4}-\\d\\d-\\d\\d
   gettime(); [\\d:]{8}
   getdatetime(); [\\d-]{10} [\\d:]{8}
   getutcdatetime(); [\\d-]{10} [\\d:]{8}
   $randomInt; \\d{1,3}
   $randomInt -5 -4; -5
   $random 3 3; 3
   $random.float 10.5 10.6; 10\\.5\\d*
   $random.alphabetic 5; [a-zA-Z]{5}
   $random.alphanumeric 7; \\w{7}
   $random.hexadecimal 3; [0-9a-f]{3}
   $random.email; [a-z]+@example\\.com
   string(); [a-zA-Z0-9]{20}
   lorem_ipsum() 3; \\w+ \\w+ \\w+
   name(); \\S+ \\S+
   job_title(); .+
   address(); .*\\d.*
   base64_encode() é; w6k=
   upper() i; I
   lower() I; i
   $random.ChuckNorris.fact; .{10,}
   $random.crypto.md5; [0-9a-f]{32}
   $random.bool; true|false
   $random.internet.avatar; https://.*
   $random.number.digit; \\d
   $processEnv HTTPFILES_NEVER_SET; ^$
   """)
  void aFunctionGivesItsForm(String words, String form) {
    assertThat(call(words)).matches(form);
  }

  @ParameterizedTest
  @CsvSource({
    "-2 w, -1209600",
    "3 d, 259200",
    "2 h, 7200",
    "90 m, 5400",
    "600 s, 600",
    "900000 ms, 900"
  })
  void anOffsetMovesTheTime(String offset, long seconds) {
    Instant expected = Instant.now().plusSeconds(seconds);
    assertThat(Instant.parse(call("$datetime iso8601 " + offset)))
        .isCloseTo(expected, within(2, ChronoUnit.MINUTES));
    assertThat(Instant.ofEpochSecond(Long.parseLong(call("$timestamp " + offset))))
        .isCloseTo(expected, within(2, ChronoUnit.MINUTES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
   $randomInt 5 5; has no number in it
   $randomInt a b; takes an integer
   $timestamp 1; takes 0 or 2 arguments, not 1
   $timestamp 1 day; one of the units
   $timestamp 9999999999999 y; within the calendar
   $random.alphabetic 0; a length above 0
   $random.alphabetic 99999999999; is longer than
   $env.HTTPFILES_NEVER_SET; is not set
   $dotenv KEY; finds no .env file
   $aadToken; interactive sign-in
   $giud; there is no function $giud
   $random.getClass.getName; there is no function
   $random.name.getClass; there is no function
   $random.name.getFaker; there is no function
   $random.name.wait; there is no function
   $random.name.firstName.length; there is no function
   """)
  void aWrongCallIsExplained(String words, String message) {
    assertThatThrownBy(() -> call(words))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFunctionFromOutsideComesFirst() {
    bench.variables.put("function $uuid", Value.of("fixed"));
    assertThat(call("$uuid")).isEqualTo("fixed");
  }

  @Test
  void theProcessEnvironmentIsRead() {
    bench.variables.put("which", Value.of("PATH"));
    assertThat(List.of(call("$env.PATH"), call("$processEnv PATH"), call("$processEnv %which")))
        .containsOnly(System.getenv("PATH"));
  }

  @Test
  void theNearestDotEnvCountsAndThenTheEnvironmentsOwn() {
    bench.files.put(".env", new Source(".env", Path.of("a/b/.env"), "KEY=plain"));
    bench.files.put(".env.dev", new Source(".env.dev", Path.of("a/.env.dev"), "KEY=far"));
    assertThat(call("$dotenv KEY")).isEqualTo("plain");
    bench.files.put(".env.dev", new Source(".env.dev", Path.of("a/b/.env.dev"), "KEY=own"));
    assertThat(call("$dotenv KEY")).isEqualTo("own");
    assertThatThrownBy(() -> call("$dotenv KEYS")).hasMessage(".env.dev does not define KEYS");
  }

  @Test
  void aNameIsCheckedWithoutACall() {
    assertThat(
            Validators.unknownFunction(
                new Expression.Call("$env.UNSET", List.of(), Bench.SOMEWHERE)))
        .isEmpty();
    assertThat(
            Validators.unknownFunction(
                new Expression.Call("$random.name.frstName", List.of(), Bench.SOMEWHERE)))
        .extracting(Diagnostic::fix)
        .containsExactly("did you mean firstName?");
  }
}
