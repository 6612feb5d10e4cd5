package dev.httpfiles.internal.run;

import dev.httpfiles.internal.format.Formats;
import dev.httpfiles.internal.model.Environment;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.result.FileResult;
import dev.httpfiles.internal.secret.Secrets;
import dev.httpfiles.internal.settings.RunSettings;
import dev.httpfiles.internal.settings.Settings;
import java.util.Collection;
import java.util.List;

/**
 * One run of any number of files, which share connections, secrets and what the set-up gave. Files
 * may run on many threads.
 */
public final class Run implements AutoCloseable {
  /** Throws {@link InvalidSettingException} if a file that a setting names cannot be read. */
  public Run(Settings settings, Extensions extensions, Secrets secrets) {}

  /** The reader that the settings ask for. */
  public static Formats formats(Settings settings) {
    return new Formats(settings.text(RunSettings.DIALECT).orElse(null), settings.limits());
  }

  /**
   * Runs a set-up file. Later files start from its captures, globals and cookies; if it fails, they
   * are skipped.
   */
  public FileResult setUp(RequestFile file) {
    throw new UnsupportedOperationException();
  }

  /** Runs a tear-down file, also after a failed set-up. */
  public FileResult tearDown(RequestFile file) {
    throw new UnsupportedOperationException();
  }

  /** Runs the selected tests of a file, and those that they need. */
  public FileResult run(Plan plan, Collection<TestCase> selected) {
    throw new UnsupportedOperationException();
  }

  /**
   * Starts a file whose tests the caller runs one by one. Only the selected ones will be asked for.
   */
  public FileRun open(Plan plan, Collection<TestCase> selected) {
    throw new UnsupportedOperationException();
  }

  /** What the project's environment files add to a file. */
  public Environment environment(RequestFile file) {
    throw new UnsupportedOperationException();
  }

  /** Ends the requests under way and skips the rest. Any thread may call it. */
  public void cancel() {}

  /**
   * Stores the cookies, tells the listeners, and gives what fails the run as a whole, such as too
   * little coverage.
   */
  public List<String> finish() {
    throw new UnsupportedOperationException();
  }

  /** Closes the connections. */
  @Override
  public void close() {}
}
