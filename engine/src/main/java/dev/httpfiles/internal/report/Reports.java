package dev.httpfiles.internal.report;

import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.result.RunListener;
import dev.httpfiles.internal.secret.Secrets;
import dev.httpfiles.internal.settings.ReportSettings;
import dev.httpfiles.internal.settings.Settings;
import dev.httpfiles.internal.storage.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Writes the report files that the settings ask for when the run ends. */
public final class Reports {
  private final Map<Path, Report> asked = new LinkedHashMap<>();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final Secrets secrets;

  public Reports(Settings settings, Secrets secrets) {
    this.secrets = secrets;
    settings.path(ReportSettings.CURL).ifPresent(path -> asked.put(path, new CurlReport()));
  }

  /** Add these to the run's listeners, once. There are none if no report is asked for. */
  public List<RunListener> listeners() {
    return asked.isEmpty() ? List.of() : List.of(new Recording(secrets, this::write));
  }

  /** Why reports could not be written, one message each. Ask once the run has finished. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  private void write(Recording run) {
    asked.forEach(
        (path, report) -> {
          try {
            report.write(path, run);
          } catch (IOException failure) {
            fail(path, failure);
          } catch (UncheckedIOException failure) {
            fail(path, requireNonNull(failure.getCause()));
          }
        });
  }

  private void fail(Path path, IOException failure) {
    failures.add(
        SafeText.line("cannot write the report " + path + ": " + TextFiles.reason(failure)));
  }
}
