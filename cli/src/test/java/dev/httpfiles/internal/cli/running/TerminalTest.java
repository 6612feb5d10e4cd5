package dev.httpfiles.internal.cli.running;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.cli.InFolder;
import dev.httpfiles.internal.cli.Shell;
import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.testing.Reply;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest extends InFolder {
  @BeforeEach
  void sitAtATerminal() {
    shell.onTerminal().file("a.http", "GET HOST/a");
  }

  @Test
  void jsonIsIndentedAndColouredUnlessThatIsRefused() {
    server.on("/a", Reply.json("{\"a\":1}"));
    assertThat(shell.run("run a.http").out()).contains("\n  \u001b[1;34m\"a\"\u001b[0m");
    assertThat(shell.run("run a.http --no-pretty").out()).isEqualTo("{\"a\":1}\n");
    assertThat(shell.with("NO_COLOR", "1").run("run a.http").out()).isEqualTo("{\n  \"a\": 1\n}\n");
    assertThat(shell.run("run a.http --color").out()).contains("\u001b[");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run -i",
        "run --very-verbose",
        "run --json",
        "test --all-responses --error-format long"
      })
  void aServerCannotSteerTheTerminal(String command) {
    server.on(
        "/a",
        Reply.of("text/plain; charset=utf-8", "a\u001b]0;title\u0007\u009b2J\rb")
            .with("X-Note", "\u009b2J"));
    shell
        .file("out.hurl", "GET HOST/a\n[Options]\noutput: -\n")
        .file("bad.hurl", "GET HOST/a\nHTTP 200\n`x`\n")
        .with("CI", "true");
    Shell.Result result = shell.run(command + " --no-color a.http out.hurl bad.hurl");
    assertThat(result.out()).contains("title");
    assertThat(result.out() + result.err()).doesNotContainPattern("[\\p{Cc}&&[^\\n\\t]]");
  }

  @Test
  void aBodyIsShownInItsCharsetAndBinaryIsNotShown() {
    server.on(
        "/a",
        new Reply(
            200,
            List.of(new Header("Content-Type", "text/plain; charset=iso-8859-1")),
            "café".getBytes(ISO_8859_1)));
    assertThat(shell.run("run a.http").out()).isEqualTo("café\n");
    server.on("/a", new Reply(200, List.of(), new byte[] {1, 0, 2}));
    assertThat(shell.run("run a.http").out()).contains("3 bytes that are not text");
  }

  @Test
  void progressIsLiveAndErasedBeforeTheSummary() {
    String shown = shell.run("test a.http --no-color").err();
    assertThat(shown).contains("[0/1] 0 passed", "\r\u001b[K");
    assertThat(shown.substring(shown.lastIndexOf("\u001b[K")))
        .doesNotContain("[0/1]")
        .contains("Requests: 1 passed");
  }

  @Test
  void aPromptIsAnsweredAtTheKeyboard() {
    Shell.Result result =
        shell
            .file("ask.http", "# @prompt city\nGET HOST/{{city}}")
            .input("Oslo\n")
            .run("run ask.http");
    assertThat(result.err()).isEqualTo("city: ");
    assertThat(server.lines()).containsExactly("GET /Oslo");
  }

  @Test
  void withNoFileItDoesNotWaitForTheKeyboard() {
    assertThat(shell.run("run").err()).contains("no file is given: name a file");
  }
}
