package dev.httpfiles.internal.script;

import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The moment at which a script has had its time. */
public final class ScriptDeadline {
  private final Duration allowed;
  private final String subject;
  private long end;

  public ScriptDeadline(Limits limits) {
    this(limits, "script");
  }

  /** The subject is what a message calls the thing that is timed. */
  public ScriptDeadline(Limits limits, String subject) {
    this.subject = subject;
    allowed = limits.scriptTime();
    end =
        System.nanoTime()
            + TimeUnit.MILLISECONDS.toNanos(Math.min(allowed.toMillis(), Integer.MAX_VALUE));
  }

  public long nanosLeft() {
    return end - System.nanoTime();
  }

  /** Runs work whose time is not the script's, such as a request that has a timeout of its own. */
  public void paused(Runnable work) {
    long start = System.nanoTime();
    try {
      work.run();
    } finally {
      end += System.nanoTime() - start;
    }
  }

  /** Runs the action on another thread when the time is up, unless it is cancelled first. */
  public ScheduledFuture<?> whenOver(Runnable action) {
    return Alarms.THREAD.schedule(action, nanosLeft(), TimeUnit.NANOSECONDS);
  }

  public DiagnosticException exceeded(Span at) {
    return new DiagnosticException(
        "the " + subject + " did not finish in " + allowed.toMillis() + " ms, and was stopped",
        at,
        "look for an endless loop or wait, or " + Limits.raise("script-time"));
  }

  public static DiagnosticException interrupted(Span at) {
    Thread.currentThread().interrupt();
    return new DiagnosticException("the script was interrupted", at, null);
  }

  private static final class Alarms {
    static final ScheduledThreadPoolExecutor THREAD =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "httpfiles-script-alarm");
              thread.setDaemon(true);
              return thread;
            });

    static {
      THREAD.setRemoveOnCancelPolicy(true);
      THREAD.setKeepAliveTime(100, TimeUnit.MILLISECONDS);
      THREAD.allowCoreThreadTimeOut(true);
    }
  }
}
