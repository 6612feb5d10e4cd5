package dev.httpfiles.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptedDialectsTest extends InFolder {
  @Test
  void anHtFileRunsItsCommandsOnlyWithConsent() {
    server.on("/a", Reply.text("ok"));
    shell.file("a.ht", "### #main\nGET " + server.url() + "/a\nq={{>echo hi}}\n");
    assertThat(shell.run("test a.ht").code()).isEqualTo(3);
    assertThat(shell.run("test --allow commands a.ht").code()).isZero();
    assertThat(server.lines()).containsExactly("GET /a?q=hi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "client.test('t', () => client.assert(false, 'why not'))",
        "-- lua\nclient.test('t', function() assert(false, 'why not') end)"
      })
  void aScriptsFailedTestIsExitCodeFour(String code) {
    server.on("/a", Reply.text("ok"));
    Shell.Result result =
        shell
            .file("a.http", "GET " + server.url() + "/a\n\n> {%\n" + code + "\n%}\n")
            .run("test a.http");
    assertThat(result.code()).isEqualTo(4);
    assertThat(result.out() + result.err()).contains("why not");
  }
}
