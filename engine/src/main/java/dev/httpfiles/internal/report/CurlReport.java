package dev.httpfiles.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.result.Attempt;
import dev.httpfiles.internal.result.FileResult;
import dev.httpfiles.internal.result.TestResult;
import dev.httpfiles.internal.storage.StoredFile;
import java.io.IOException;
import java.nio.file.Path;

/** One curl command for each request sent. As in Hurl, a run replaces the file. */
final class CurlReport implements Report {
  @Override
  public void write(Path path, Recording run) throws IOException {
    StoredFile.write(
        path,
        out -> {
          for (FileResult file : run.files()) {
            for (TestResult test : run.tests(file)) {
              for (Attempt attempt :
                  test.flatten().flatMap(part -> part.attempts().stream()).toList()) {
                out.write(
                    CurlLine.of(attempt, run.secrets())
                        .map(line -> line + "\n")
                        .orElse("")
                        .getBytes(UTF_8));
              }
            }
          }
        },
        StoredFile.Access.USUAL);
  }
}
