package dev.httpfiles.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.result.TestResult;
import dev.httpfiles.testing.EndToEnd;
import dev.httpfiles.testing.Ran;
import dev.httpfiles.testing.Reply;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RoundsTest extends EndToEnd {
  @Test
  void aPassingRequestIsRepeatedExactly() {
    runs.hurl("GET {{host}}/a\n[Options]\nrepeat: 3\nHTTP 200\n").assertPassed();
    assertThat(server.arrivals()).hasSize(3);
  }

  @Test
  void aLongRepeatKeepsEveryOutcomeButNotEveryExchange() {
    AtomicInteger count = new AtomicInteger();
    server.on("/a", arrival -> Reply.status(count.incrementAndGet() == 1003 ? 500 : 200));
    List<TestResult> rounds =
        runs.set("continue-on-error", "true")
            .hurl("GET {{host}}/a\n[Options]\nrepeat: 1005\nHTTP 200\n")
            .tests()
            .get(0)
            .children();
    assertThat(rounds).hasSize(1005);
    assertThat(rounds.subList(999, 1005))
        .extracting(round -> round.attempts().size())
        .containsExactly(1, 0, 0, 1, 0, 1);
    assertThat(rounds)
        .filteredOn(round -> round.outcome().isBad())
        .extracting(TestResult::name)
        .containsExactly("round 1003");
  }

  @Test
  void theScriptBeforeARequestRunsOnceForEachElement() {
    Ran ran =
        runs.http(
                "< {% client.log(\"ran\"); request.variables.set(\"id\", [7, 8]) %}\nGET {{host}}/{{id}}\n")
            .assertPassed();
    assertThat(server.lines()).containsExactly("GET /7", "GET /8");
    assertThat(ran.outcomes()).contains("element 1: 7: passed", "element 2: 8: passed");
    assertThat(ran.tests()).extracting(test -> test.log().size()).containsExactly(1, 0, 1);
  }

  @Test
  void aFailureInARowSkipsTheRestOfItOnlyWhereTheFileStops() {
    server.on("/a", Reply.status(500));
    runs.file("rows.csv", "n\n1\n");
    String file = "# @file-data rows.csv\n\nGET {{host}}/a\nHTTP 200\n\nGET {{host}}/b\nHTTP 200\n";
    assertThat(runs.hurl(file).skipReasons())
        .singleElement()
        .asString()
        .endsWith("failed before it");
    assertThat(server.lines()).containsExactly("GET /a");
    assertThat(runs.set("continue-on-error", "true").hurl(file).exitCode()).isEqualTo(4);
    assertThat(server.lines()).containsExactly("GET /a", "GET /a", "GET /b");
  }

  @Test
  void onlyTextsAndNumbersCanBeRedacted() {
    server.on("/a", Reply.json("{\"pin\": 1234.5, \"keys\": [\"a\"]}"));
    String file = "GET {{host}}/a\nHTTP 200\n[Captures]\nkey: jsonpath \"$.%s\" redact\n";
    runs.hurl(file.formatted("pin")).assertPassed();
    assertThat(runs.secrets.mask("it is 1234.5")).isEqualTo("it is ***");
    assertThat(runs.hurl(file.formatted("keys")).problem()).contains("cannot be masked");
  }

  @Test
  void aSecretFromJavaIsMasked() {
    runs.extensions.secrets.put("key", "swordfish");
    runs.http("GET {{host}}/a\n").assertPassed();
    assertThat(runs.secrets.mask("a swordfish")).isEqualTo("a ***");
  }

  @Test
  void inStrictModeAWarningIsAnErrorAndNothingIsSent() {
    Ran ran = runs.set("strict", "true").http("POST {{host}}/a\n{}\n");
    assertThat(ran.problem()).contains("strict mode");
    assertThat(ran.warnings()).isEmpty();
    assertThat(server.arrivals()).isEmpty();
  }
}
