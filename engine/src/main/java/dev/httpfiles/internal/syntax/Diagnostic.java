package dev.httpfiles.internal.syntax;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A problem at a place in a file, with the way to mend it where one is known. */
public record Diagnostic(Severity severity, String message, Span span, @Nullable String fix) {
  /** An error stops what it is about; a warning is only shown. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(String message, Span span, @Nullable String fix) {
    return new Diagnostic(Severity.ERROR, message, span, fix);
  }

  public static Diagnostic warning(String message, Span span, @Nullable String fix) {
    return new Diagnostic(Severity.WARNING, message, span, fix);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message, the quoted line and the fix. Secrets are not masked here. */
  public String render() {
    return render(UnaryOperator.identity());
  }

  /** As {@link #render()}, masking each piece before a long line is cut. */
  public String render(UnaryOperator<String> mask) {
    return (isError() ? "" : "warning: ")
        + mask.apply(message)
        + "\n"
        + Excerpt.of(span, mask)
        + (fix == null ? "" : "\nfix: " + mask.apply(fix));
  }
}
