package dev.httpfiles.internal.report;

import java.io.IOException;
import java.nio.file.Path;

/** One kind of report file. It is written when the run ends, so that every secret is known. */
interface Report {
  /**
   * Adds the run to what the path holds. What cannot be added to is an error, and stays as it is.
   */
  void write(Path path, Recording run) throws IOException;
}
