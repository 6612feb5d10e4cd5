package dev.httpfiles.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.internal.exchange.Message;
import java.util.List;

/** A request as the test server received it. */
public record Arrival(String method, String target, List<Header> headers, byte[] body)
    implements Message {
  public String text() {
    return new String(body, UTF_8);
  }

  /** The method and the target, such as {@code GET /a?b=c}. */
  public String line() {
    return method + " " + target;
  }
}
