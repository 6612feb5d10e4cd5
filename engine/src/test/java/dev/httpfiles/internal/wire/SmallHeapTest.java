package dev.httpfiles.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.internal.exchange.Outgoing;
import dev.httpfiles.internal.exchange.UndecodableBodyException;
import dev.httpfiles.internal.model.Options;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.TestServer;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only a new JVM can show. */
class SmallHeapTest {
  /** Prints the outcome of a GET of each URL. */
  public static final class Client {
    public static void main(String[] urls) {
      try (Sender sender = new Sender(Map.of())) {
        for (String url : urls) {
          try {
            Outgoing request =
                new Outgoing(
                    "GET", url, List.of(), List.of(), new byte[0], List.of(), Options.NONE);
            System.out.println(
                sender
                    .send(request, new CookieJar(List.of()), Customization.NONE)
                    .response()
                    .body()
                    .length);
          } catch (WireException | UndecodableBodyException failure) {
            System.out.println(failure.getMessage());
          }
        }
      }
      System.out.println(
          Customization.NONE.baseUrl().isEmpty()
                  && Client.class.getClassLoader().getDefinedPackage("groovy.lang") == null
              ? "no Groovy"
              : "Groovy");
    }
  }

  @Test
  void namesAnEndlessBodyAndABombThenGoesOnWithoutGroovyOrNoise() throws Exception {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    byte[] member = ContentCodingTest.encode("gzip", new byte[1 << 20]);
    IntStream.range(0, 1000).forEach(count -> bomb.writeBytes(member));
    try (RawServer endless =
            new RawServer(
                peer -> {
                  peer.readHead();
                  peer.write("HTTP/1.1 200 OK\r\n\r\n");
                  peer.repeat("x".repeat(65_536));
                });
        TestServer server = new TestServer()) {
      server
          .on(
              "/bomb",
              new Reply(200, List.of(new Header("Content-Encoding", "gzip")), bomb.toByteArray()))
          .on("/large", new Reply(200, List.of(), new byte[100_000_000]));
      ProcessBuilder java =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-Xmx256m",
              "-cp",
              System.getProperty("java.class.path"),
              Client.class.getName(),
              endless.url(),
              server.url() + "/bomb",
              server.url() + "/large");
      java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
      assertThat(
              new String(
                      java.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8)
                  .lines())
          .containsExactly(
              "the response is larger than the limit of 104857600 bytes",
              "the gzip body expands past the limit of 104857600 bytes; raise the setting httpfiles.max-filesize (--max-filesize)",
              "100000000",
              "no Groovy");
    }
  }
}
