package example.notes;

import dev.httpfiles.Hooks;
import dev.httpfiles.Setup;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.UUID;

/** Starts the service for the request files. junit-platform.properties names it. */
public class StartServer implements Hooks {
  private NotesServer server;

  @Override
  public void beforeRun(Setup setup) throws IOException {
    String password = UUID.randomUUID().toString();
    server = new NotesServer(new InetSocketAddress("127.0.0.1", 0), password);
    setup.variable("host", "http://127.0.0.1:" + server.port()).secret("password", password);
  }

  @Override
  public void afterRun() {
    if (server != null) {
      server.close();
    }
  }
}
