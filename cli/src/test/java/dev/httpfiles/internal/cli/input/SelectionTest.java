package dev.httpfiles.internal.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.cli.InFolder;
import dev.httpfiles.internal.cli.Shell;
import dev.httpfiles.testing.Arrival;
import dev.httpfiles.testing.Reply;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest extends InFolder {
  private static final String FLOW =
      """
      # @name login
      # @capture id = jsonpath "$.id"
      POST HOST/login

      ###
      # @name read-order
      # @tag smoke
      GET HOST/orders/{{id}}

      ###
      # @name health
      # @tag slow
      GET HOST/health
      """;

  @BeforeEach
  void writeFiles() {
    server.on("/login", Reply.json("{\"id\": 7}"));
    shell
        .file("flow.http", FLOW)
        .file("api/a.hurl", "GET HOST/a")
        .file("api/deep/b.HTTP", "GET HOST/b")
        .file("api/notes.txt", "no request")
        .file("api/node_modules/c.http", "GET HOST/c")
        .file("api/.hidden/d.http", "GET HOST/d")
        .file("api/pom.xml", "")
        .file("api/target/e.http", "GET HOST/e");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "api|/a /b",
        "--discover|/a /b /login /orders/7 /health",
        "api/*.hurl|/a",
        "--glob **/*.{hurl,HTTP}|/a /b",
        "api/**/*.hurl|/a",
        "-f api/a.hurl|/a",
        "api/deep api/a.hurl api/a.hurl|/b /a /a",
        "api/target|/e",
        "api --repeat 2|/a /b /a /b",
        "flow.http --name health|/health",
        "flow.http --name read-*|/login /orders/7",
        ". --tag smoke|/login /orders/7",
        "flow.http --exclude-tag smoke|/login /health",
        "flow.http:8|/login /orders/7",
        "flow.http:13:1 flow.http:1|/login /health",
        "flow.http --from-entry 3|/health",
        "flow.http --to-entry 1|/login"
      })
  void sendsWhatIsSelectedAndWhatItNeeds(String selection, String paths) {
    assertThat(shell.run("run " + selection).code()).isZero();
    assertThat(server.arrivals()).map(Arrival::target).containsExactly(paths.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flow.htp|did you mean flow.http?",
        "api/a.hurl *.rest|no file matches *.rest",
        "--glob [a|is not a glob",
        "flow.http --name health --name logni|did you mean login?",
        "flow.http --tag smok|did you mean smoke?",
        "flow.http --tag smoke --name health|no request matches",
        "api/a.hurl flow.http:99|there is no request at flow.http:99",
        "flow.http --from-entry 4|no request matches",
        "flow.http --from-entry 2 --to-entry 1|nothing would run",
        "flow.http --shard 3/2|such as 2/5",
        "|standard input is empty",
        "flow.http --setup flow.http|nothing would be tested"
      })
  void whatMatchesNothingIsAnErrorBeforeAnythingIsSent(String selection, String message) {
    Shell.Result result = shell.run("test " + Objects.toString(selection, ""));
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains(message);
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void theOneHiddenFolderThatHoldsRequestFilesIsSearched() {
    assertThat(shell.file("editor/.http/a.http", "GET HOST/kept").run("run editor").code())
        .isZero();
    assertThat(server.lines()).containsExactly("GET /kept");
  }

  @Test
  void aFolderWithNoRequestFileIsAnError() {
    assertThat(shell.file("empty/a.txt", "").run("test empty").err())
        .contains("there is no request file in empty");
  }

  @Test
  void anEntryBeforeTheRangeDoesNotRunEvenWhenNeeded() {
    assertThat(shell.run("run flow.http --from-entry 2 --to-entry 2").code()).isEqualTo(3);
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void aFileThatDoesNotParseIsNotHiddenByASelection() {
    assertThat(shell.file("broken.hurl", "GET HOST\nHTTP abc").run("test . --tag smoke").code())
        .isEqualTo(2);
  }

  @Test
  void theShardsTogetherRunEachFileOnce() {
    List<String> all = IntStream.range(0, 30).mapToObj(number -> "/" + number).toList();
    all.forEach(path -> shell.file("many" + path + ".http", "GET HOST" + path));
    for (String shard :
        List.of("many --shard 1/3", "./many/ --shard 2/3", folder + "/many --shard 3/3")) {
      int before = server.lines().size();
      assertThat(shell.run("test " + shard).code()).isZero();
      assertThat(server.lines().size()).isGreaterThan(before);
    }
    assertThat(server.arrivals()).map(Arrival::target).containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void outsideATestRunAReversedRangeOnlyWarnsAsInHurl() {
    Shell.Result result = shell.run("run flow.http --from-entry 2 --to-entry 1");
    assertThat(result.code()).isZero();
    assertThat(result.err()).contains("nothing would run");
    assertThat(server.lines()).isEmpty();
  }
}
