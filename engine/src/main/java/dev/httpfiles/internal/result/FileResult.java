package dev.httpfiles.internal.result;

import dev.httpfiles.internal.exchange.Cookie;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.Source;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What one file gave. {@code errors} are those that kept it from running at all. */
public record FileResult(
    Source source,
    List<Diagnostic> errors,
    List<Diagnostic> warnings,
    List<TestResult> tests,
    List<Cookie> cookies,
    Instant start,
    Duration duration) {
  /** 0 passed, 2 does not parse, 3 a runtime error, 4 a check failed. */
  public int exitCode() {
    int code = errors.isEmpty() ? 0 : 2;
    for (TestResult test : tests) {
      Outcome worst = test.worst();
      if (worst instanceof Outcome.Broken) {
        return 3;
      }
      code = worst instanceof Outcome.Failed ? 4 : code;
    }
    return code;
  }

  public boolean passed() {
    return exitCode() == 0;
  }
}
