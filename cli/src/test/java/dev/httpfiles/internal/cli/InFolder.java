package dev.httpfiles.internal.cli;

import dev.httpfiles.testing.TestServer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What each test of a command starts with: a server, and a shell in an empty folder. */
public abstract class InFolder {
  @RegisterExtension protected final TestServer server = new TestServer();
  @TempDir protected Path folder;
  protected Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(folder, server);
  }
}
