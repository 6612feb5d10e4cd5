package dev.httpfiles.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The outside programs. A test is skipped without its program, unless CI_TOOLS is "required". */
final class Programs {
  private Programs() {}

  static Path maven() {
    return Path.of(System.getProperty("it.maven"), "bin", "mvn");
  }

  static Path gradle() {
    return need(
        "gradle on PATH",
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "gradle"))
            .filter(Files::isExecutable)
            .findFirst());
  }

  static Path java25() {
    File[] installed =
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
    return need(
        "JDK 25 in JAVA25_HOME or /usr/lib/jvm",
        Optional.ofNullable(System.getenv("JAVA25_HOME"))
            .map(Path::of)
            .or(
                () ->
                    Stream.of(installed)
                        .filter(
                            home ->
                                home.getName().matches(".*-25\\b.*")
                                    && new File(home, "bin/javac").exists())
                        .map(File::toPath)
                        .findFirst()));
  }

  private static Path need(String what, Optional<Path> found) {
    if ("required".equals(System.getenv("CI_TOOLS"))) {
      assertThat(found).as(what).isPresent();
    }
    return found.orElseGet(() -> abort("needs " + what));
  }
}
