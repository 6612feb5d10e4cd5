package dev.httpfiles.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Reply;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class OutcomesTest extends InProject {
  @Test
  void allFailedChecksComeTogetherWithADiffAndTheirLines() {
    server.on("/order", Reply.json("{\"total\": 41, \"state\": \"open\"}"));
    Launch.Events events =
        launch
            .file(
                "orders/a.http",
                """
        # @name order
        # @assert jsonpath "$.total" == 42
        # @assert jsonpath "$.state" == "paid"
        GET {{host}}/order
        """)
            .all();
    AssertionFailedError failure = (AssertionFailedError) events.thrown.get("order");
    assertThat(failure).hasMessageContainingAll("orders/a.http:2", "orders/a.http:3", "curl");
    assertThat(failure.getExpected().getStringRepresentation()).contains("42", "paid");
    assertThat(failure.getActual().getStringRepresentation()).contains("41", "open");
    assertThat(failure.getStackTrace()[0].toString()).endsWith("(orders/a.http:2)");
  }

  @Test
  void aRequestThatCannotBeSentIsAnError() {
    Launch.Events events = launch.file("a.http", "# @name a\nGET {{host}}/{{unknown}}\n").all();
    assertThat(events.lines).containsExactly("error a");
    assertThat(events.message("a")).contains("unknown", "a.http:2");
  }

  @Test
  void aFileThatDoesNotParseFailsAndTheOthersRun() {
    Launch.Events events =
        launch.file("a.hurl", "GET {{host}}/a\nHTTP abc\n").file("b.http", get("b")).all();
    assertThat(events.lines).containsExactly("error a.hurl", "passed b");
    assertThat(events.message("a.hurl")).contains("a.hurl:2");
    assertThat(server.lines()).containsExactly("GET /b");
  }

  @Test
  void skipsHaveTheirReasons() {
    Launch.Events events =
        launch
            .file("a.http", "# @disabled until Monday\n" + get("a"))
            .file("b.hurl", "GET {{host}}/b\nHTTP 404\n\nGET {{host}}/c\n")
            .all();
    assertThat(events.lines).hasSize(3);
    assertThat(events.lines.get(0)).startsWith("skipped a").contains("until Monday");
    assertThat(events.lines.get(2)).startsWith("skipped ").contains("failed before it");
    assertThat(server.lines()).containsExactly("GET /b");
  }

  @Test
  void rowsAreTestsOfTheirOwnAndRerunTheirRequest() {
    server.on("/b", Reply.status(500));
    Launch.Events events =
        launch
            .file("rows.csv", "path\na\nb\n")
            .file(
                "a.http",
                "# @name row\n# @data rows.csv\n# @assert status == 200\nGET {{host}}/{{path}}\n\n###\n"
                    + get("next"))
            .all();
    assertThat(events.lines)
        .filteredOn(line -> line.contains("row > "))
        .hasSize(2)
        .anyMatch(line -> line.startsWith("failed "));
    assertThat(events.lines).last().isEqualTo("passed next");
    assertThat(launch.run(events.id(events.thrown.keySet().iterator().next())).lines).hasSize(3);
  }

  @Test
  void theExchangeIsAttachedWithoutSecrets() {
    server.on("/a", Reply.json("{\"key\": \"swordfish\"}"));
    Launch.Events events =
        launch
            .set("secret.key", "swordfish")
            .file(
                "a.http",
                "# @name a\n# @assert jsonpath \"$.key\" == \"other\"\nGET {{host}}/a?key={{key}}\n")
            .all();
    AssertionFailedError failure = (AssertionFailedError) events.thrown.get("a");
    assertThat(events.entries.get("a exchange"))
        .contains("/a?key=", "200")
        .doesNotContain("swordfish");
    assertThat(failure.getMessage() + failure.getActual()).doesNotContain("swordfish");
  }

  @Test
  void warningsAreShown() {
    assertThat(launch.file("a.http", "# @tag a&b\n" + get("a")).all().entries.get("a warning"))
        .contains("a&b");
  }
}
