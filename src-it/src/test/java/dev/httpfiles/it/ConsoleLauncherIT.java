package dev.httpfiles.it;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsoleLauncherIT extends WithConsumer {
  @Test
  void theConsoleLauncherScansAndSelects() throws Exception {
    project.from("requests");
    launch("--scan-classpath").passed().sent(ALL).counted(5, 0, 0, 1);
    project.withAWrongAssert();
    launch("--select-file", "src/test/resources/orders/checkout.http?line=13")
        .failed()
        .sent("POST /login", "GET /order")
        .counted(1, 1, 0, 0)
        .logged(WRONG_LINE);
  }

  private Build launch(String... selection) throws Exception {
    // This module's own classes would be scanned too.
    String jars =
        String.join(
            java.io.File.pathSeparator,
            Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .toList());
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin/java").toString(),
            "-cp",
            jars,
            "org.junit.platform.console.ConsoleLauncher",
            "execute",
            "--class-path",
            "src/test/resources",
            "--reports-dir",
            "reports",
            "--config",
            "httpfiles.variable.host=" + server.url());
    return project.start(Stream.concat(command.stream(), Stream.of(selection)).toList());
  }
}
