package dev.httpfiles.internal.wire.protocol;

import dev.httpfiles.internal.model.OptionName;
import dev.httpfiles.internal.model.Options;
import dev.httpfiles.internal.wire.WireException;
import dev.httpfiles.internal.wire.net.Addresses;
import dev.httpfiles.internal.wire.net.Deadline;
import dev.httpfiles.internal.wire.net.Dialer;
import dev.httpfiles.internal.wire.net.Link;
import dev.httpfiles.internal.wire.net.Pipe;
import dev.httpfiles.internal.wire.net.Proxy;
import dev.httpfiles.internal.wire.net.Stopwatch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Builds a connection layer by layer. */
final class Opener {
  private final Dialer dialer;

  Opener(Dialer dialer) {
    this.dialer = dialer;
  }

  Connection open(Transfer transfer, @Nullable Proxy proxy, Deadline deadline)
      throws IOException, WireException {
    Options options = transfer.options();
    if (transfer.url().isSecure()
        || options.flag(OptionName.HTTP_3)
        || options.flag(OptionName.HTTP_2_PRIOR_KNOWLEDGE)) {
      throw new WireException("only plain HTTP/1 is supported", null);
    }
    Link link =
        dialer.dial(
            proxy == null ? Addresses.destination(transfer.url(), options) : proxy.url(),
            options,
            deadline,
            transfer.watch());
    transfer.watch().ended(Stopwatch.Phase.CONNECT);
    return new Http1Connection(Pipe.of(link), proxy);
  }

  void close() {
    dialer.close();
  }
}
