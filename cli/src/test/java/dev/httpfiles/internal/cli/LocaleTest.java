package dev.httpfiles.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Reply;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Java fixes its default charset at start, so each setting needs a process of its own. */
class LocaleTest extends InFolder {
  @Test
  void requestsAndMessagesAreTheSameInAnyLocaleZoneAndCharset() throws Exception {
    server.on(
        "/item",
        Reply.json("{\"price\": 1234.5, \"name\": \"İé\", \"at\": \"03 April 2030 10:00\"}"));
    shell.file(
        "ITEM.HTTP",
        """
   # @ASSERT header "CONTENT-TYPE" contains "json"
   # @assert jsonpath "$.price" == 1234.25
   # @assert jsonpath "$.name" == "Ié"
   # @assert jsonpath "$.at" toDate "%d %B %Y %H:%M" dateFormat "%a %s" == ""
   options HOST/item?q=é
   CONTENT-TYPE: TEXT/PLAIN

   Iıé
   """);
    for (String place :
        List.of("tr TR ISO-8859-9 Pacific/Kiritimati", "ar EG US-ASCII America/St_Johns")) {
      String[] parts = place.split(" ", -1);
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-Duser.language=" + parts[0],
                  "-Duser.country=" + parts[1],
                  "-Dfile.encoding=" + parts[2],
                  "-Duser.timezone=" + parts[3],
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "test",
                  "ITEM.HTTP")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains(
              "is 1234.5, expected 1234.25",
              "is \"İé\", expected \"Ié\"",
              "is \"Wed 1901440800\"",
              "ITEM.HTTP:2:3",
              "0 passed, 1 failed")
          .doesNotContain("error: header");
      assertThat(process.waitFor()).isEqualTo(4);
      assertThat(server.lines()).last().isEqualTo("OPTIONS /item?q=%C3%A9");
      assertThat(server.last().body()).isEqualTo("Iıé".getBytes(UTF_8));
    }
  }
}
