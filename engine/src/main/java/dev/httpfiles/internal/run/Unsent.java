package dev.httpfiles.internal.run;

import dev.httpfiles.internal.result.Outcome;

/** Leaves the test in hand, from however deep, as skipped. */
final class Unsent extends RuntimeException {
  static final String CANCELLED = "the run was cancelled";
  static final String DRY_RUN = "this is a dry run";

  Unsent(String reason) {
    super(reason, null, false, false);
  }

  static Unsent disabled(String reason) {
    return new Unsent(reason.isBlank() ? "it is disabled" : reason);
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  Outcome outcome() {
    return new Outcome.Skipped(reason());
  }
}
