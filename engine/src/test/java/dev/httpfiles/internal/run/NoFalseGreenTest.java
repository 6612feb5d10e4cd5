package dev.httpfiles.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.EndToEnd;
import dev.httpfiles.testing.Ran;
import dev.httpfiles.testing.Reply;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoFalseGreenTest extends EndToEnd {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
  `# @ assert status == 201~GET {{host}}/a`         | did you mean @assert?
  `# @@assert status == 201~GET {{host}}/a`         | did you mean @assert?
  `# @expect status == 201~GET {{host}}/a`          | did you mean @assert?
  `# @kulala-expect-status-cod 201~GET {{host}}/a`  | did you mean @kulala-expect-status-code?
  GET {{host}}/a~~HTTP/1.1 201 Created              | a check of a .hurl file
  GET {{host}}/a~~HTTP 201                          | a check of a .hurl file
  POST {{host}}/a~~{}~~[Asserts]~status == 201      | a check of a .hurl file
  GET {{host}}/a~~expected_response_status 201      | EXPECTED_RESPONSE_STATUS
  """)
  void aCheckThatWouldNotRunIsAnError(String lines, String message) {
    Ran ran = runs.http(lines.replace('~', '\n'));
    assertThat(ran.problem()).contains(message);
    assertThat(ran.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# @ assert that it works by hand~GET {{host}}/a",
        "# @check with the team~GET {{host}}/a",
        "# @ name~GET {{host}}/a",
        "POST {{host}}/a~Content-Type: text/plain~~HTTP 201",
        "POST {{host}}/a~~expected_response_status = 201"
      })
  void proseAndBodiesThatLookLikeChecksPass(String lines) {
    runs.http(lines.replace('~', '\n')).assertPassed();
  }

  @Test
  void aScriptWithoutItsMarkIsPointedOut() {
    assertThat(runs.http("GET {{host}}/a\n\n{% client.assert(false) %}\n").warnings())
        .singleElement()
        .asString()
        .contains("put > before it");
  }

  @Test
  void aCheckThatReadsASkippedRequestDoesNotHideTheOthers() {
    String file =
        """
   # @name off
   # @disabled
   GET {{host}}/off

   ###
   # @name sent
   # @assert body == "{{off.response.body.*}}"
   # @assert header "X" not exists
   %s
   GET {{host}}/sent
   """;
    assertThat(runs.http(file.formatted("# @assert status == 201")).problem())
        .contains("expected 201");
    assertThat(runs.http(file.formatted("")).outcomes())
        .containsExactly("off: skipped", "sent: skipped");
    server.on("/sent", Reply.status(500));
    assertThat(runs.http(file.formatted("")).problem()).contains("status is 500");
  }

  @Test
  void aStatusCheckHoldsForEveryResponseOfALoadRun() {
    AtomicInteger count = new AtomicInteger();
    server.on("/a", arrival -> Reply.status(count.incrementAndGet() % 4 == 3 ? 200 : 201));
    String file = "# @requestCount 4\n# @assert status %s\nGET {{host}}/a\n";
    assertThat(runs.http(file.formatted("== 201")).problem())
        .contains("status is 200, expected 201");
    runs.http(file.formatted("< 300")).assertPassed();
    runs.set("no-assert", "true").http(file.formatted("== 201")).assertPassed();
  }

  @Test
  void aClientThatRunsOutOfMemoryFailsALoadRun() {
    AtomicInteger count = new AtomicInteger();
    runs.extensions.filters.add(
        (request, response, chain) -> {
          if (count.incrementAndGet() == 3) {
            throw new OutOfMemoryError();
          }
          return chain.next(request, response);
        });
    assertThat(runs.http("# @requestCount 4\nGET {{host}}/a\n").problem())
        .contains("not enough memory");
  }

  @Test
  void aCaptureThatBreaksOnAWrongResponseIsOneMoreFailedCheck() {
    server.on("/a", Reply.json("{}"));
    String capture = "# @capture id = jsonpath \"$.id\"\n";
    Ran ran = runs.http(capture + "# @assert status == 201\nGET {{host}}/a\n");
    assertThat(ran.problems()).hasSize(2);
    assertThat(ran.exitCode()).isEqualTo(4);
    assertThat(runs.http(capture + "GET {{host}}/a\n").exitCode()).isNotZero();
  }

  @Test
  void anUnansweredRequestFailsALoadRunUnlessACheckCountsErrors() {
    AtomicInteger count = new AtomicInteger();
    runs.extensions.filters.add(
        (request, response, chain) -> {
          if (count.incrementAndGet() % 4 == 3) {
            throw new IllegalStateException("lost");
          }
          return chain.next(request, response);
        });
    String file = "# @requestCount 4\n# @assert load \"%s\" <= 4\nGET {{host}}/a\n";
    assertThat(runs.http(file.formatted("count")).problem()).contains("got no response");
    runs.http(file.formatted("errors")).assertPassed();
  }
}
