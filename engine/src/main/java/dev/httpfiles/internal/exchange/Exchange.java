package dev.httpfiles.internal.exchange;

import java.time.Duration;
import java.util.List;

/** A request and the redirects that it followed. There is at least one hop. */
public record Exchange(List<Hop> hops) {
  /** The request as first sent. */
  public SentRequest request() {
    return hops.get(0).request();
  }

  public Hop last() {
    return hops.get(hops.size() - 1);
  }

  /** The final response. */
  public Response response() {
    return last().response();
  }

  public Duration duration() {
    Duration total = Duration.ZERO;
    for (Hop hop : hops) {
      total = total.plus(hop.timings().total());
    }
    return total;
  }
}
