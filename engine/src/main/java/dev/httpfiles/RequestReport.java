package dev.httpfiles;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one request gave. Not for users to implement. */
public interface RequestReport {
  /** How a request ended. */
  enum Status {
    /** Every check held. */
    PASSED,
    /** A check failed. */
    FAILED,
    /** It could not be run to its end. */
    BROKEN,
    /** It was not sent. */
    SKIPPED
  }

  /** {@return the name of its file} */
  String file();

  /** {@return its line in that file, counted from 1} */
  int line();

  /** {@return its name, which is unique in the file} */
  String name();

  /** {@return how it ended, its children included} */
  Status status();

  /**
   * {@return the failure as a build shows it, with secrets masked; the reason for a skip; else
   * empty text}
   */
  String message();

  /** {@return the last response, if one came} */
  Optional<io.restassured.response.Response> response();

  /** {@return what it captured, by name, with secrets not masked} */
  Map<String, @Nullable Object> captures();

  /** {@return its rounds, its rows and its script's tests} */
  List<RequestReport> children();

  /** {@return how long it took, with its scripts and retries} */
  Duration duration();
}
