package dev.httpfiles.internal.run;

import dev.httpfiles.internal.result.FileResult;
import dev.httpfiles.internal.result.TestResult;
import dev.httpfiles.internal.syntax.Diagnostic;
import java.util.List;

/** One run of one file. One thread at a time uses it. */
public final class FileRun {
  /** What keeps the file from running: it does not parse, or its environment is broken. */
  public List<Diagnostic> errors() {
    throw new UnsupportedOperationException();
  }

  /** Runs a test, after what it needs. One that has run gives its result again. It never throws. */
  public TestResult execute(TestCase test) {
    throw new UnsupportedOperationException();
  }

  /** Ends the file and tells the listeners. */
  public FileResult finish() {
    throw new UnsupportedOperationException();
  }
}
