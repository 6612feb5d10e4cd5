package dev.httpfiles.internal.eval.regex;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.model.Limits;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that watches the clock as a matcher reads it, since a matcher cannot be interrupted. */
final class BoundedMatch implements CharSequence {
  /**
   * The JDK recurses for each round of a repeated group. Only the part of a stack that is used
   * takes memory.
   */
  private static final long DEEP_STACK = 256L << 20;

  private static final int READS_PER_LOOK = 1 << 14;
  private final String text;
  private final Duration allowed;
  private final long start = System.nanoTime();
  private int reads;

  private BoundedMatch(String text, Duration allowed) {
    this.text = text;
    this.allowed = allowed;
  }

  static <T> T run(Pattern pattern, String text, Limits limits, Function<Matcher, T> work) {
    // With these bounds, anchors and look-aheads ask for the length, so steps that read nothing
    // count too.
    Matcher matcher =
        pattern
            .matcher(new BoundedMatch(text, limits.regexTime()))
            .useTransparentBounds(true)
            .useAnchoringBounds(false);
    try {
      return work.apply(matcher);
    } catch (StackOverflowError shallow) {
      return onDeepStack(new FutureTask<>(() -> work.apply(matcher.reset())));
    }
  }

  private static <T> T onDeepStack(FutureTask<T> task) {
    Thread thread = new Thread(null, task, "httpfiles-regex", DEEP_STACK);
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join();
      return task.get();
    } catch (InterruptedException stopped) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw Fault.inFile("the regex was interrupted", null);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof Fault fault
          ? fault
          : Fault.inFile(
              "the regex repeats a group too many times on this text",
              "repeat a class in place of a group: [ab]* for (a|b)*, or (?s).* for (.|\\n)*");
    }
  }

  private void tick() {
    if (++reads % READS_PER_LOOK == 0
        && (Duration.ofNanos(System.nanoTime() - start).compareTo(allowed) > 0
            || Thread.currentThread().isInterrupted())) {
      throw Fault.inFile(
          "the regex did not finish in " + allowed.toMillis() + " ms",
          "simplify it, or " + Limits.raise("regex-time"));
    }
  }

  @Override
  public char charAt(int index) {
    tick();
    return text.charAt(index);
  }

  @Override
  public int length() {
    tick();
    return text.length();
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.substring(from, to);
  }

  @Override
  public String toString() {
    return text;
  }
}
