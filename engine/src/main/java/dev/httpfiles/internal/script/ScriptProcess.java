package dev.httpfiles.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A program that a script needs. No wait on it passes the deadline, and closing ends it with its
 * children.
 */
public final class ScriptProcess implements AutoCloseable {
  private final ScriptDeadline deadline;
  private final Span at;
  private final int mostBytes;
  private final Process process;
  private final InputStream output;
  private final Future<byte[]> errors;
  private final Thread onExit = new Thread(this::kill);
  private final ExecutorService pipes =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "httpfiles-script-pipe");
            thread.setDaemon(true);
            return thread;
          });

  /** How a program ended, with what it wrote. */
  public record Ending(int status, String output, String errors) {}

  public ScriptProcess(ProcessBuilder builder, ScriptDeadline deadline, Limits limits, Span at) {
    this.deadline = deadline;
    this.at = at;
    mostBytes = (int) Math.min(limits.expansion(), Integer.MAX_VALUE - 16);
    try {
      process = builder.start();
    } catch (IOException failure) {
      throw new DiagnosticException(
          "cannot start " + builder.command().get(0) + ": " + failure.getMessage(),
          at,
          "install it, or put it on the PATH");
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    output = new BufferedInputStream(process.getInputStream());
    errors = pipes.submit(() -> readAll(process.getErrorStream()));
  }

  public static List<String> inShell(String command) {
    return System.getProperty("os.name", "").startsWith("Windows")
        ? List.of("cmd", "/c", command)
        : List.of("sh", "-c", command);
  }

  /** Sets the working folder, unless it lies in a jar. */
  public static void startIn(ProcessBuilder builder, Path folder) {
    if (folder.getFileSystem().equals(FileSystems.getDefault())) {
      builder.directory(folder.toFile());
    }
  }

  public void writeLine(String line) {
    await(
        pipes.submit(
            () -> {
              process.getOutputStream().write((line + "\n").getBytes(UTF_8));
              process.getOutputStream().flush();
              return line;
            }));
  }

  /** The next line of output; empty once the program has closed it. */
  public Optional<String> readLine() {
    return await(
        pipes.submit(
            () -> {
              ByteArrayOutputStream line = new ByteArrayOutputStream();
              int next;
              while ((next = output.read()) >= 0 && next != '\n') {
                line.write(next);
                checkSize(line.size());
              }
              return next < 0 && line.size() == 0
                  ? Optional.<String>empty()
                  : Optional.of(line.toString(UTF_8));
            }));
  }

  /** Gives the program its last input, and waits for its end. */
  public Ending finish(byte[] input) {
    // A program need not read its input, so a failure to write it is not looked at.
    Future<?> unused =
        pipes.submit(
            () -> {
              try (OutputStream in = process.getOutputStream()) {
                in.write(input);
              }
              return input;
            });
    byte[] written = await(pipes.submit(() -> readAll(output)));
    byte[] complaints = await(errors);
    return new Ending(
        await(pipes.submit((Callable<Integer>) process::waitFor)),
        new String(written, UTF_8),
        new String(complaints, UTF_8));
  }

  private byte[] readAll(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(mostBytes + 1);
    checkSize(bytes.length);
    return bytes;
  }

  private void checkSize(int size) throws IOException {
    if (size > mostBytes) {
      kill();
      throw new IOException(
          "it wrote more than " + mostBytes + " bytes; " + Limits.raise("expansion"));
    }
  }

  private <T> T await(Future<T> work) {
    try {
      while (deadline.nanosLeft() > 0) {
        try {
          return work.get(deadline.nanosToNextLook(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException unfinished) {
          // The loop looks at the deadline again.
        }
      }
      throw deadline.exceeded(at);
    } catch (InterruptedException interrupted) {
      throw ScriptDeadline.interrupted(at);
    } catch (ExecutionException failure) {
      throw new DiagnosticException(
          "the program failed: " + requireNonNull(failure.getCause()).getMessage(), at, null);
    }
  }

  private void kill() {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    kill();
    pipes.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has nothing left to end.
    }
  }
}
