package dev.httpfiles.internal.result;

import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.Span;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one test gave. Its outcome is its own: children have theirs, and {@link #worst()} joins
 * them.
 *
 * @param index the place of its test in the file, counted from 1
 * @param attempts every try, the deciding one last
 * @param children rounds, rows, included requests and a script's tests
 * @param log what scripts and print steps wrote
 */
public record TestResult(
    String name,
    int index,
    Span span,
    Outcome outcome,
    List<Attempt> attempts,
    List<TestResult> children,
    List<String> log,
    List<Diagnostic> warnings,
    Duration duration) {
  public Optional<Attempt> lastAttempt() {
    return attempts.isEmpty() ? Optional.empty() : Optional.of(attempts.get(attempts.size() - 1));
  }

  /** This result and all below it, each before its children. */
  public Stream<TestResult> flatten() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(TestResult::flatten));
  }

  /** The first broken outcome here or below, else the first failed one, else this result's own. */
  public Outcome worst() {
    Outcome worst = outcome;
    for (TestResult child : children) {
      Outcome below = child.worst();
      if (below.isBad()
          && (!worst.isBad()
              || (below instanceof Outcome.Broken && worst instanceof Outcome.Failed))) {
        worst = below;
      }
    }
    return worst;
  }
}
