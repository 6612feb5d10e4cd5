package dev.httpfiles;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one file gave. Not for users to implement. */
public interface FileReport {
  /** {@return the file's name} */
  String name();

  /** {@return whether it could be read, and no request failed or broke} */
  boolean passed();

  /** {@return its requests, in the file's order} */
  List<RequestReport> requests();

  /**
   * Finds a request.
   *
   * @param name the request's name
   * @return what it gave
   * @throws IllegalArgumentException if no request of that name was run or skipped
   */
  RequestReport request(String name);

  /** {@return all that its requests captured, by name, with secrets not masked} */
  Map<String, @Nullable Object> captures();

  /** {@return each failure as a build shows it, with secrets masked} */
  List<String> failures();

  /**
   * Fails a test unless the file passed.
   *
   * @return this report
   * @throws AssertionError with every failure
   */
  FileReport assertPassed();
}
