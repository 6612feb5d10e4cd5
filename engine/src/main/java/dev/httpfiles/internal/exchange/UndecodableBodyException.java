package dev.httpfiles.internal.exchange;

/** A response's content coding is unknown, broken or expands past the size limit. */
public final class UndecodableBodyException extends RuntimeException {
  public UndecodableBodyException(String message) {
    super(message, null, false, false);
  }
}
