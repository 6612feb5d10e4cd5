package dev.httpfiles.internal.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.DocPage;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.ScriptRuns;
import org.junit.jupiter.api.Test;

class ManualTest extends ScriptRuns {
  @Test
  void theJavaScriptExamplesPass() {
    server
        .on("/login", Reply.json("{\"token\": \"t1\"}"))
        .on("/orders", Reply.json("[{\"id\": 1}]"));
    DocPage page = DocPage.read("docs/scripts.md");
    runs.set("variable.secret", "s").file("checks.js", page.examples("js").get(0));
    assertThat(runs.http(page.examples("http").get(0)).assertPassed().outcomes())
        .contains("lists orders: passed");
    assertThat(server.last().header("Authorization")).contains("Bearer t1");
    assertThat(server.arrivals().get(0).header("X-Signature").orElseThrow()).hasSize(64);
  }
}
