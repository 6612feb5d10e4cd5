package dev.httpfiles.internal.format.hurl;

import dev.httpfiles.internal.model.Check;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Step;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.Span;
import java.util.function.Function;

/**
 * Hurl's syntax of checks and captures, for other dialects' comments. Each method reads its whole
 * span or throws {@link DiagnosticException}.
 */
public final class HurlClauses {
  private HurlClauses() {}

  /**
   * Reads {@code query filter... predicate}. The dialect's own reader takes what stands between the
   * braces of a placeholder.
   */
  public static Check check(Span text, Function<Span, Expression> placeholders) {
    throw new UnsupportedOperationException();
  }

  /** Reads {@code query filter... [redact]} as a capture into the name. */
  public static Step.Assign capture(
      Template name, Span text, Function<Span, Expression> placeholders) {
    throw new UnsupportedOperationException();
  }
}
