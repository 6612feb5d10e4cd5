package dev.httpfiles.internal.wire;

import dev.httpfiles.internal.exchange.Exchange;
import dev.httpfiles.internal.exchange.Outgoing;

/** Sends the requests of one run. Many threads may use it. */
public final class Sender implements AutoCloseable {
  /**
   * Sends through the user's specification and filters, follows redirects, and keeps the jar up to
   * date.
   */
  public Exchange send(Outgoing request, CookieJar jar, Customization customization)
      throws WireException {
    throw new UnsupportedOperationException();
  }

  /**
   * Closes every connection. A request under way on another thread ends with a {@link
   * WireException}.
   */
  @Override
  public void close() {}
}
