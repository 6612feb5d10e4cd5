package dev.httpfiles.internal.settings;

/** Some libraries log through SLF4J, which warns when it starts on a classpath with no logger. */
public final class QuietLogging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  private QuietLogging() {}

  /** Runs what starts SLF4J without that warning, and leaves the system properties as they were. */
  public static synchronized void start(Runnable slf4j) {
    if (System.getProperty(VERBOSITY) == null) {
      System.setProperty(VERBOSITY, "ERROR");
      try {
        slf4j.run();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
  }
}
