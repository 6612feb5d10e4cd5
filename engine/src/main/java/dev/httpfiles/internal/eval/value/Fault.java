package dev.httpfiles.internal.eval.value;

import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something cannot be evaluated. The evaluator adds the place, and makes it a mismatch or a
 * diagnostic.
 */
public final class Fault extends RuntimeException {
  private final boolean inData;
  private final @Nullable String fix;
  private transient @Nullable Span span;

  private Fault(String message, @Nullable String fix, boolean inData) {
    super(message, null, false, false);
    this.fix = fix;
    this.inData = inData;
  }

  /** The value in hand does not suit the expression; another response might. */
  public static Fault inData(String message) {
    return new Fault(message, null, true);
  }

  /** The expression is wrong whatever the response, or passes a limit. */
  public static Fault inFile(String message, @Nullable String fix) {
    return new Fault(message, fix, false);
  }

  public static Fault tooLarge(String what, Limits limits) {
    return inFile(
        what + " is longer than " + limits.expansion() + " characters", Limits.raise("expansion"));
  }

  public boolean isInData() {
    return inData;
  }

  /** Gives the fault a place, unless it has a nearer one. */
  public Fault at(Span place) {
    if (span == null) {
      span = place;
    }
    return this;
  }

  public Diagnostic diagnostic(Span otherwise) {
    return Diagnostic.error(String.valueOf(getMessage()), span == null ? otherwise : span, fix);
  }
}
