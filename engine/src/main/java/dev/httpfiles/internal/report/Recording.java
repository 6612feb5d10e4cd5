package dev.httpfiles.internal.report;

import dev.httpfiles.internal.result.Coverage;
import dev.httpfiles.internal.result.FileResult;
import dev.httpfiles.internal.result.RunListener;
import dev.httpfiles.internal.result.TestResult;
import dev.httpfiles.internal.secret.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps a run's results until it ends, with the bodies on disk. */
final class Recording implements RunListener {
  private final Secrets secrets;
  private final Consumer<Recording> whenFinished;
  private final Shelf shelf = new Shelf();
  private final List<FileResult> files = new ArrayList<>();
  private List<Coverage> coverage = List.of();

  Recording(Secrets secrets, Consumer<Recording> whenFinished) {
    this.secrets = secrets;
    this.whenFinished = whenFinished;
  }

  @Override
  public synchronized void fileFinished(FileResult file) {
    files.add(
        new FileResult(
            file.source(),
            file.errors(),
            file.warnings(),
            file.tests().stream().map(shelf::put).toList(),
            file.cookies(),
            file.start(),
            file.duration()));
  }

  @Override
  public synchronized void runFinished(List<Coverage> coverage) {
    this.coverage = coverage;
    try (shelf) {
      whenFinished.accept(this);
    } finally {
      files.clear();
    }
  }

  Secrets secrets() {
    return secrets;
  }

  List<Coverage> coverage() {
    return coverage;
  }

  /**
   * The files in the order in which they ended. Read their tests' content through {@link #tests}.
   */
  List<FileResult> files() {
    return files;
  }

  /** A file's tests, each fetched whole when it is reached. */
  Iterable<TestResult> tests(FileResult file) {
    return () -> file.tests().stream().map(this::fetch).iterator();
  }

  private TestResult fetch(TestResult shelved) {
    TestResult test = shelf.take(shelved);
    test.flatten()
        .forEach(part -> part.attempts().forEach(attempt -> Attempts.recall(attempt, secrets)));
    return test;
  }
}
