package dev.httpfiles;

/** What {@link HttpFilesTest} is to Surefire, for Failsafe. */
public final class HttpFilesIT {
  private HttpFilesIT() {}
}
