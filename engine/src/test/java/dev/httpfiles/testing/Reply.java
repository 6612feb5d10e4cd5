package dev.httpfiles.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.exchange.Header;
import java.util.List;
import java.util.stream.Stream;

/** What the test server answers. */
public record Reply(int status, List<Header> headers, byte[] body) {
  public static Reply status(int status) {
    return new Reply(status, List.of(), new byte[0]);
  }

  public static Reply json(String body) {
    return of("application/json", body);
  }

  public static Reply text(String body) {
    return of("text/plain; charset=utf-8", body);
  }

  public static Reply of(String type, String body) {
    return new Reply(200, List.of(new Header("Content-Type", type)), body.getBytes(UTF_8));
  }

  public Reply withStatus(int other) {
    return new Reply(other, headers, body);
  }

  public Reply with(String name, String value) {
    return new Reply(
        status, Stream.concat(headers.stream(), Stream.of(new Header(name, value))).toList(), body);
  }
}
