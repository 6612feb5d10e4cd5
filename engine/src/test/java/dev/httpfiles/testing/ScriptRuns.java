package dev.httpfiles.testing;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs a request whose response script is the subject of a test. The script starts at line 4. */
public abstract class ScriptRuns {
  @RegisterExtension protected final TestServer server = new TestServer();
  @TempDir protected Path folder;
  protected Runs runs;

  @BeforeEach
  void startRuns() {
    runs = new Runs(folder, server);
    server.on(
        "/a",
        Reply.json(
            "{\"id\": 7, \"user\": {\"name\": \"Zoë\"}, \"items\": [{\"n\": 1}, {\"n\": 2}]}"));
  }

  protected Ran script(String code) {
    return runs.http("### r\nGET {{host}}/a\n\n> {% " + code + "\n%}\n");
  }

  /** What a script that passes prints. */
  protected List<String> printed(String code) {
    return script(code).assertPassed().log();
  }
}
