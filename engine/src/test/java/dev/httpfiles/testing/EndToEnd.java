package dev.httpfiles.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server and a folder of its own. */
public abstract class EndToEnd {
  @RegisterExtension protected final TestServer server = new TestServer();
  protected Path folder;
  protected Runs runs;

  @BeforeEach
  void prepareFolder(@TempDir Path temporary) {
    folder = temporary;
    runs = new Runs(folder, server);
  }
}
