package dev.httpfiles.internal.script;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.FileReport;
import dev.httpfiles.Runner;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.TestServer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancelledScriptTest {
  @RegisterExtension final TestServer server = new TestServer();

  @ParameterizedTest
  @ValueSource(strings = {"while (true);", "await sleep(50000);"})
  void cancellingTheRunStopsAScript(String code) {
    try (Runner runner =
        Runner.create(Map.of("httpfiles.limit.script-time", "1m")).variable("host", server.url())) {
      server.on(
          "/",
          arrival -> {
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(runner::cancel);
            return Reply.status(200);
          });
      FileReport report = runner.run("a.http", "GET {{host}}/\n\n> {% " + code + " %}\n");
      assertThatThrownBy(report::assertPassed).hasMessageContaining("the run was cancelled");
    }
  }
}
