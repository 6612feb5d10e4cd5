package dev.httpfiles.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.result.FileResult;
import dev.httpfiles.internal.result.Outcome;
import dev.httpfiles.internal.result.TestResult;
import dev.httpfiles.internal.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file gave, in forms that tests can compare. Nothing here is masked. */
public record Ran(FileResult result, List<String> runProblems) {
  public int exitCode() {
    return result.exitCode();
  }

  /** Every test and sub-test, each before its children. */
  public List<TestResult> tests() {
    return result.tests().stream().flatMap(TestResult::flatten).toList();
  }

  /** Such as {@code login: passed}; the others are failed, broken and skipped. */
  public List<String> outcomes() {
    return tests().stream()
        .map(
            test ->
                test.name()
                    + ": "
                    + test.outcome().getClass().getSimpleName().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Every error and mismatch, as {@code FILE:LINE:COLUMN: message (fix)}. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(result.errors().stream().map(Ran::line).toList());
    for (TestResult test : tests()) {
      if (test.outcome() instanceof Outcome.Broken broken) {
        problems.add(line(broken.cause()));
      }
      if (test.outcome() instanceof Outcome.Failed failed) {
        failed
            .mismatches()
            .forEach(mismatch -> problems.add(mismatch.span() + ": " + mismatch.message()));
      }
    }
    problems.addAll(runProblems);
    return problems;
  }

  /** The one problem that there must be. */
  public String problem() {
    assertThat(problems()).hasSize(1);
    return problems().get(0);
  }

  public List<String> skipReasons() {
    return tests().stream()
        .map(TestResult::outcome)
        .filter(Outcome.Skipped.class::isInstance)
        .map(outcome -> ((Outcome.Skipped) outcome).reason())
        .toList();
  }

  public List<String> log() {
    return tests().stream().flatMap(test -> test.log().stream()).toList();
  }

  public List<String> warnings() {
    return Stream.concat(
            result.warnings().stream(), tests().stream().flatMap(test -> test.warnings().stream()))
        .map(Ran::line)
        .toList();
  }

  /** Asserts that something ran, and that nothing failed or was skipped. */
  public Ran assertPassed() {
    assertThat(problems()).isEmpty();
    assertThat(outcomes()).isNotEmpty().allMatch(outcome -> outcome.endsWith(": passed"));
    return this;
  }

  private static String line(Diagnostic diagnostic) {
    return diagnostic.span()
        + ": "
        + diagnostic.message()
        + (diagnostic.fix() == null ? "" : " (" + diagnostic.fix() + ")");
  }
}
