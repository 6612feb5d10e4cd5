package dev.httpfiles.internal.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Arrival;
import dev.httpfiles.testing.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assumptions;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs converted text with the real program that it is for. */
final class Senders {
  private static final Set<String> OF_THE_CLIENT =
      Set.of(
          "host",
          "user-agent",
          "accept",
          "accept-encoding",
          "connection",
          "content-length",
          "expect");

  private Senders() {}

  /** What arrives while the action runs, without what each client chooses for itself. */
  static List<String> arrivals(TestServer server, Runnable action) {
    int before = server.arrivals().size();
    action.run();
    return server.arrivals().stream().skip(before).map(Senders::describe).toList();
  }

  private static String describe(Arrival arrival) {
    String headers =
        arrival.headers().stream()
            .filter(header -> !OF_THE_CLIENT.contains(header.name().toLowerCase(Locale.ROOT)))
            .map(header -> header.name().toLowerCase(Locale.ROOT) + ": " + header.value())
            .sorted()
            .collect(Collectors.joining("\n"));
    String all =
        arrival.line()
            + "\n"
            + headers
            + "\n\n"
            + new String(arrival.body(), java.nio.charset.StandardCharsets.ISO_8859_1);
    // A URL may have an apostrophe encoded or bare, and {{%name}} leaves it bare.
    all = all.replace("%27", "'");
    Matcher boundary = Pattern.compile("boundary=\"?([^\"\\n]+)").matcher(headers);
    return boundary.find() ? all.replace(boundary.group(1), "B").stripTrailing() : all;
  }

  static void shell(Path folder, String script) {
    boolean found =
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "curl")));
    Assumptions.assumeTrue(
        found || "required".equals(System.getenv("CI_TOOLS")), "curl is not on the PATH");
    try {
      Files.writeString(folder.resolve("requests.sh"), script);
      ProcessBuilder builder =
          new ProcessBuilder("sh", "-e", "requests.sh")
              .directory(folder.toFile())
              .redirectErrorStream(true);
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(script + output).isZero();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static void socket(TestServer server, byte[] messages) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      socket.getOutputStream().write(messages);
      socket.shutdownOutput();
      socket.getInputStream().readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Compiles the class and runs it under JUnit. Gives each failed test's name and message. */
  static List<String> junit(Path folder, String code) {
    try {
      Path classes = Files.createTempDirectory(folder, "classes");
      Path source = Files.writeString(classes.resolve("RequestsTest.java"), code);
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      int exit =
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, errors, "-proc:none", "-cp", classPath(), source.toString());
      assertThat(exit).as(errors.toString(UTF_8)).isZero();
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {classes.toUri().toURL()}, Senders.class.getClassLoader())) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
            .execute(
                LauncherDiscoveryRequestBuilder.request()
                    .selectors(DiscoverySelectors.selectClass(loader.loadClass("RequestsTest")))
                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                    .build(),
                listener);
        TestExecutionSummary summary = listener.getSummary();
        assertThat(summary.getTestsStartedCount()).isPositive();
        return summary.getFailures().stream()
            .map(
                failure ->
                    failure.getTestIdentifier().getDisplayName() + ": " + failure.getException())
            .toList();
      }
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }

  private static String classPath() {
    return System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
  }
}
