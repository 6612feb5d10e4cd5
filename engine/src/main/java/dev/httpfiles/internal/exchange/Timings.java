package dev.httpfiles.internal.exchange;

import java.time.Duration;
import java.time.Instant;

/**
 * When each phase of a hop ended, counted from its start. A phase that a reused connection skips is
 * zero.
 */
public record Timings(
    Instant start,
    Duration nameLookup,
    Duration connect,
    Duration tls,
    Duration sent,
    Duration firstByte,
    Duration total) {
  public static Timings of(Instant start, Duration total) {
    return new Timings(
        start, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO, total, total);
  }
}
