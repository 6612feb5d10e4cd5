package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;

/** A condition on sending a request. A request whose guard does not hold is skipped. */
public sealed interface Guard {
  Span span();

  /** The named request answered with a 2xx status. */
  record Succeeded(String request, Span span) implements Guard {}

  record Holds(Check check, Span span) implements Guard {}
}
