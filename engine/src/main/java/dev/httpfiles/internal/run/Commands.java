package dev.httpfiles.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.model.Check;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Script;
import dev.httpfiles.internal.model.Step;
import dev.httpfiles.internal.model.Tree;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.settings.RunSettings;
import dev.httpfiles.internal.settings.Settings;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Starts the processes that a file asks for, once the user has consented. */
final class Commands {
  static final String CONSENT = "commands";

  private Commands() {}

  static void requireConsent(Settings settings, Span at) {
    if (!settings.list(RunSettings.ALLOW).contains(CONSENT)) {
      throw new DiagnosticException(
          "this would start a process, and that is not allowed",
          at,
          "if you trust the file, run with --allow commands (httpfiles.allow=commands)");
    }
  }

  /** What the command writes, without its last line breaks. */
  static Value output(Expression.Command command, Frame frame) {
    Span at = command.span();
    requireConsent(frame.run.settings, at);
    List<String> words = command.words().stream().map(frame.evaluator::text).toList();
    byte[] input =
        command.input() == null
            ? new byte[0]
            : Bodies.text(frame.evaluator.value(command.input())).getBytes(UTF_8);
    Path folder = frame.run.workspace.folderOf(at.source());
    Process process;
    try {
      process =
          new ProcessBuilder(words)
              .directory(
                  (folder.getFileSystem().equals(frame.run.settings.project().getFileSystem())
                          ? folder
                          : frame.run.settings.project())
                      .toFile())
              .start();
    } catch (IOException failure) {
      throw new DiagnosticException(
          "cannot start " + words.get(0) + ": " + failure.getMessage(),
          at,
          "check that it is installed and on the PATH");
    }
    try {
      return Value.of(
          await(process, input, frame.limits(), at).replaceFirst("(?<![\r\n])[\r\n]++\\z", ""));
    } catch (TimeoutException tooSlow) {
      throw new DiagnosticException(
          "the command did not end within " + frame.limits().scriptTime().toMillis() + " ms",
          at,
          Limits.raise("script-time"));
    } catch (ExecutionException failure) {
      throw new DiagnosticException(
          "cannot read the command's output: " + failure.getCause(), at, null);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Unsent(Unsent.CANCELLED);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static String await(Process process, byte[] input, Limits limits, Span at)
      throws InterruptedException, ExecutionException, TimeoutException {
    long deadline = System.nanoTime() + limits.scriptTime().toNanos();
    int most = (int) Math.min(limits.expansion(), Integer.MAX_VALUE - 16);
    inBackground(
        () -> {
          try (OutputStream in = process.getOutputStream()) {
            in.write(input);
          }
          return input;
        });
    FutureTask<byte[]> errors =
        inBackground(
            () -> {
              byte[] start = process.getErrorStream().readNBytes(2000);
              process.getErrorStream().transferTo(OutputStream.nullOutputStream());
              return start;
            });
    byte[] output =
        inBackground(() -> process.getInputStream().readNBytes(most + 1))
            .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    if (output.length > most) {
      throw new DiagnosticException(
          "the command wrote more than " + most + " bytes", at, Limits.raise("expansion"));
    }
    if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      throw new TimeoutException();
    }
    if (process.exitValue() != 0) {
      String said =
          new String(errors.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS), UTF_8).strip();
      throw new DiagnosticException(
          "the command ended with code "
              + process.exitValue()
              + (said.isEmpty() ? "" : ": " + said),
          at,
          "run it by hand to see why");
    }
    return new String(output, UTF_8);
  }

  private static FutureTask<byte[]> inBackground(java.util.concurrent.Callable<byte[]> work) {
    FutureTask<byte[]> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "httpfiles-command");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Refuses before a request is sent, where a step after it would be refused. */
  static void requireConsentAhead(List<Step> steps, Frame frame) {
    for (Step step : steps) {
      if (step instanceof Script script && ScriptSessions.startsProcess(script)) {
        requireConsent(frame.run.settings, script.span());
      }
      for (Expression expression :
          step instanceof Check ? List.<Expression>of() : Tree.expressions(step)) {
        if (expression instanceof Expression.Command) {
          requireConsent(frame.run.settings, expression.span());
        }
      }
    }
  }
}
