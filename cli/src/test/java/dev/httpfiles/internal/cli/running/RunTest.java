package dev.httpfiles.internal.cli.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.cli.InFolder;
import dev.httpfiles.internal.cli.Shell;
import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.testing.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest extends InFolder {
  @BeforeEach
  void writeFiles() {
    server.on("/one", Reply.text("one")).on("/two", Reply.json("{\"n\":[1.10,{}]}"));
    shell
        .file("a.hurl", "GET HOST/one\n\nGET HOST/two\n")
        .file("one.http", "GET HOST/one")
        .file("failed.hurl", "GET HOST/one\nHTTP 201\n")
        .file("broken.hurl", "GET HOST/{{missing}}\n")
        .file("unreadable.hurl", "GET HOST\nHTTP abc\n");
  }

  @Test
  void printsTheLastBodyOfEachFileAndNothingElse() {
    assertThat(shell.run("run a.hurl one.http"))
        .isEqualTo(new Shell.Result(0, "{\"n\":[1.10,{}]}one", ""));
  }

  @Test
  void readsStandardInputAsHurlOrAsTheGivenDialect() {
    assertThat(shell.input("GET HOST/one\nHTTP 200\n").run("run --repeat 2").out())
        .isEqualTo("oneone");
    assertThat(shell.input("@path = one\nGET HOST/{{path}}").run("run - --dialect http").out())
        .isEqualTo("one");
  }

  @ParameterizedTest
  @CsvSource({
    "a.hurl,0",
    "a.hurl --nope,1",
    "a.hurl --max-redirs -5,1",
    "a.hurl -H novalue,1",
    "a.hurl --secret a=1 --secret a=2,1",
    "a.hurl --variable newUuid=1,1",
    "a.hurl --json --no-output,1",
    "a.hurl --jobs 0,1",
    "a.hurl --cacert none.pem,1",
    "a.hurl --verbosity loud,1",
    "failed.hurl broken.hurl unreadable.hurl,2",
    "failed.hurl broken.hurl,3",
    "a.hurl -o none/out,3",
    "failed.hurl a.hurl,4",
    "a.hurl --report-tap a.hurl/x,127"
  })
  void exitsWithHurlsCodes(String line, int code) {
    assertThat(shell.run("run " + line).code()).isEqualTo(code);
  }

  @Test
  void aFailureNamesItsLineAndPrintsNoBody() {
    Shell.Result result = shell.run("run failed.hurl");
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("error: ").contains("failed.hurl:2");
    assertThat(shell.run("run failed.hurl --error-format long").err())
        .contains("< Content-Type: text/plain");
  }

  @Test
  void runEndsAtAFileThatDoesNotParseButTestGoesOn() {
    shell.run("run unreadable.hurl one.http");
    assertThat(server.lines()).isEmpty();
    assertThat(shell.run("test unreadable.hurl one.http --jobs 1").code()).isEqualTo(2);
    assertThat(server.lines()).containsExactly("GET /one");
  }

  @Test
  void showsHeadersEveryResponseOrJsonWhenAsked() {
    assertThat(shell.run("run -i one.http").out())
        .startsWith("HTTP/1.1 200\n")
        .contains("Content-Type: text/plain")
        .endsWith("\n\none");
    assertThat(shell.run("run a.hurl --all-responses --pretty").out())
        .isEqualTo("one\n{\n  \"n\": [\n    1.10,\n    {}\n  ]\n}\n");
    assertThat(shell.run("run a.hurl failed.hurl --json").out().lines())
        .map(line -> line.contains("\"success\":true"))
        .containsExactly(true, false);
    assertThat(shell.run("run a.hurl --no-output").out()).isEmpty();
  }

  @Test
  void anOutputFileIsEmptiedOnceAndKeepsTheBytes() {
    byte[] binary = {0, -1, 27};
    server.on("/one", new Reply(200, List.of(), binary));
    assertThat(shell.file("out", "a long old text").run("run one.http one.http -o out").out())
        .isEmpty();
    assertThat(folder.resolve("out")).hasBinaryContent(new byte[] {0, -1, 27, 0, -1, 27});
  }

  @Test
  void aDryRunPrintsTheRequestsAndSendsNothing() {
    shell.file(
        "post.http",
        "POST HOST/a\nAuthorization: Bearer abcdefgh12\n\n{{word}}\n\n###\nGET HOST/b");
    String host = "Host: " + server.url().substring("http://".length()) + "\r\n";
    assertThat(shell.run("run post.http --no-send --variable word=hi"))
        .isEqualTo(
            new Shell.Result(
                0,
                "POST "
                    + server.url()
                    + "/a HTTP/1.1\r\n"
                    + host
                    + "Authorization: Bearer ***\r\nContent-Length: 2\r\n\r\nhi\r\n###\r\nGET "
                    + server.url()
                    + "/b HTTP/1.1\r\n"
                    + host
                    + "\r\n",
                ""));
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void verboseShowsHeadersCapturesAndTimingsAndDebugShowsBodies() {
    shell.file("v.hurl", "GET HOST/two\nHTTP 200\n[Captures]\nn: jsonpath \"$.n[0]\"\n");
    assertThat(shell.run("run v.hurl -v").err())
        .contains("* v.hurl:1", "> GET", "< HTTP/1.1 200", "total ", "* n = 1.1", "* curl ")
        .doesNotContain("\"n\"");
    assertThat(shell.run("run v.hurl --very-verbose").err()).contains("\"n\"");
    assertThat(shell.run("run v.hurl --verbosity brief").err())
        .contains("< HTTP/1.1 200")
        .doesNotContain("curl");
  }

  @Test
  void anEntryCanAskForItsOwnLog() {
    assertThat(
            shell
                .file("v.hurl", "GET HOST/one\n[Options]\nverbose: true\n\nGET HOST/two\n")
                .run("run v.hurl")
                .err())
        .contains("/one")
        .doesNotContain("/two");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run -i --very-verbose",
        "run --json",
        "run --dry-run",
        "test --very-verbose --all-responses"
      })
  void aSecretReachesNeitherStreamNorTheLog(String command) throws IOException {
    server.on(
        "/echo", arrival -> Reply.text("got " + arrival.text()).with("X-Echo", arrival.text()));
    shell
        .file("s.hurl", "POST HOST/echo?k={{key}}\n`{{key}}`\n")
        .file("f.hurl", "POST HOST/echo\n`{{key}}`\nHTTP 200\n`other`\n");
    Shell.Result result = shell.run(command + " s.hurl f.hurl --secret key=k-4471-x --log");
    assertThat(result.out()).contains("***");
    assertThat(result.out() + result.err() + Files.readString(folder.resolve("log")))
        .doesNotContain("k-4471-x");
  }

  @Test
  void theLogHasBothStreamsWithoutColours() {
    assertThat(shell.run("run one.http failed.hurl --color --log run.txt").err())
        .contains("\u001b[");
    assertThat(folder.resolve("run.txt"))
        .content(UTF_8)
        .startsWith("oneerror: ")
        .doesNotContain("\u001b");
  }

  @Test
  void hurlsVariablesStandUnderTheFlagsAndOverItsConfigurationFile() {
    shell
        .file("config/hurl/config", "# mine\n--header A:1\n--user-agent=\"from file\"\n")
        .with("XDG_CONFIG_HOME", "config")
        .file("v.hurl", "GET HOST/{{a}}/{{b}}");
    assertThat(
            shell
                .with("HURL_VARIABLE_a", "x")
                .with("HURL_VARIABLE_b", "y")
                .run("run v.hurl")
                .code())
        .isZero();
    assertThat(server.last().header("User-Agent")).contains("from file");
    shell
        .with("HURL_HEADER", "B:2|C:3")
        .with("HURL_USER_AGENT", "from variable")
        .with("HURL_NO_OUTPUT", "true")
        .with("HURL_VERY_VERBOSE", "1");
    Shell.Result result = shell.run("run v.hurl --variable b=z -H D:4 --verbosity brief");
    assertThat(server.last().target()).isEqualTo("/x/z");
    assertThat(server.last().headers())
        .contains(
            new Header("A", "1"),
            new Header("B", "2"),
            new Header("C", "3"),
            new Header("D", "4"),
            new Header("User-Agent", "from variable"));
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("> GET").doesNotContain("curl");
  }

  @Test
  void aWrongLineOfHurlsConfigurationIsNamed() {
    assertThat(
            shell
                .file("hurl/config", "\n--header\n")
                .with("XDG_CONFIG_HOME", ".")
                .run("run a.hurl")
                .err())
        .contains("config:2:1");
  }

  @Test
  void aFlagThatChangesNothingSaysSo() {
    assertThat(shell.run("run a.hurl --ssl-no-revoke").err())
        .startsWith("warning: --ssl-no-revoke");
  }

  @Test
  void aRequestCannotAskBothToBeLoggedAndToRedactButInATestRun() {
    shell.file(
        "both.hurl",
        "GET HOST/one\n[Options]\nverbose: true\nHTTP 200\n[Captures]\nkey: body redact\n");
    Shell.Result refused = shell.run("run both.hurl");
    assertThat(refused.code()).isEqualTo(3);
    assertThat(refused.err()).contains("both.hurl:6:1");
    assertThat(server.lines()).isEmpty();
    assertThat(shell.run("run --test both.hurl").code()).isZero();
  }
}
