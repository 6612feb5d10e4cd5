package dev.httpfiles.internal.result;

import dev.httpfiles.internal.syntax.Diagnostic;
import java.util.List;

/** How a test ended. */
public sealed interface Outcome {
  Passed PASSED = new Passed();

  record Passed() implements Outcome {}

  record Failed(List<Mismatch> mismatches) implements Outcome {}

  /** It could not be run to its end: no connection, an undefined variable, a script's error. */
  record Broken(Diagnostic cause) implements Outcome {}

  record Skipped(String reason) implements Outcome {}

  default boolean isBad() {
    return this instanceof Failed || this instanceof Broken;
  }
}
