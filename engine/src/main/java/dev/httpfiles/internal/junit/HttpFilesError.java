package dev.httpfiles.internal.junit;

/**
 * A request or a run could not be carried out. Unlike a failed check, tools count it as an error.
 */
final class HttpFilesError extends RuntimeException {
  HttpFilesError(String message) {
    super(message);
  }
}
