package dev.httpfiles.internal.eval;

import dev.httpfiles.internal.model.Check;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.result.Mismatch;
import java.util.Optional;

/** Gives expressions their values. What cannot be evaluated throws {@link DiagnosticException}. */
public final class Evaluator {
  public Evaluator(Bindings bindings) {}

  /** The value, or none where a query or a filter finds nothing. */
  public Optional<Value> find(Expression expression) {
    throw new UnsupportedOperationException();
  }

  /** The value; finding nothing is an error. */
  public Value value(Expression expression) {
    throw new UnsupportedOperationException();
  }

  /** The value as text. */
  public String text(Expression expression) {
    throw new UnsupportedOperationException();
  }

  /**
   * The mismatch, if the check fails. A query or filter that cannot be applied is a mismatch too.
   */
  public Optional<Mismatch> judge(Check check) {
    throw new UnsupportedOperationException();
  }
}
