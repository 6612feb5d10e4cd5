package dev.httpfiles.internal.eval;

import dev.httpfiles.internal.exchange.Exchange;
import dev.httpfiles.internal.model.Value;
import java.util.Map;

/** An exchange as queries see it. Its body is parsed once, on first use. */
public final class Observation {
  private final Exchange exchange;
  private final Map<String, Value> figures;

  /** The figures are those of a load run, by name; empty for a single request. */
  public Observation(Exchange exchange, Map<String, Value> figures) {
    this.exchange = exchange;
    this.figures = figures;
  }

  public Exchange exchange() {
    return exchange;
  }

  public Map<String, Value> figures() {
    return figures;
  }
}
