package dev.httpfiles.internal.model;

import java.time.Duration;

/**
 * Bounds on what a file or a server can make the runner do. Each is the setting {@code limit.NAME}.
 */
public record Limits(
    long fileSize,
    int nesting,
    long expansion,
    int imports,
    Duration regexTime,
    Duration scriptTime) {
  public static final Limits DEFAULT =
      new Limits(32L << 20, 500, 64L << 20, 32, Duration.ofSeconds(5), Duration.ofSeconds(10));

  /** The fix for a message about the limit with this name, such as {@code regex-time}. */
  public static String raise(String name) {
    return "raise the setting httpfiles.limit." + name + " (--limit." + name + ")";
  }
}
