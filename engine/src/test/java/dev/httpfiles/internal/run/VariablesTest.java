package dev.httpfiles.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.testing.EndToEnd;
import dev.httpfiles.testing.Reply;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablesTest extends EndToEnd {
  @Test
  void aCaptureBeatsAnOutsideValueWhichBeatsTheFile() {
    server.on("/1", Reply.json("{\"a\": \"captured\"}"));
    runs.set("variable.a", "outside")
        .http(
            "@a = file\n\n# @capture a = jsonpath \"$.a\"\nGET {{host}}/1?{{a}}\n\n###\nGET {{host}}/2?{{a}}\n")
        .assertPassed();
    assertThat(server.lines()).containsExactly("GET /1?outside", "GET /2?captured");
  }

  @Test
  void aRequestSeesTheNearestDefinitionAboveIt() {
    runs.http(
            "@v = 1\nGET {{host}}/{{v}}/{{late}}\n\n###\n@v = {{v}}2\n@late = x\nGET {{host}}/{{v}}\n")
        .assertPassed();
    assertThat(server.lines()).containsExactly("GET /1/x", "GET /12");
  }

  @Test
  void variablesThatDefineEachOtherAreNamed() {
    assertThat(runs.http("@a = {{b}}\n@b = {{a}}\nGET {{host}}/{{a}}\n").problem())
        .contains("a -> b -> a");
  }

  @Test
  void doublingDefinitionsStopAtTheLimit() {
    String doubling =
        IntStream.range(1, 60)
            .mapToObj(n -> "@v" + n + " = {{v" + (n - 1) + "}}{{v" + (n - 1) + "}}\n")
            .collect(Collectors.joining());
    assertThat(
            runs.set("limit.expansion", "100000")
                .http("@v0 = ha\n" + doubling + "GET {{host}}/{{v59}}\n")
                .problem())
        .contains("httpfiles.limit.expansion");
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void aValueFromAResponseIsNotExpandedAgain() {
    server.on("/a", Reply.text("{{host}}"));
    runs.hurl("GET {{host}}/a\nHTTP 200\n[Captures]\nx: body\nPOST {{host}}/b\n`{{x}}`\n")
        .assertPassed();
    assertThat(server.last().text()).isEqualTo("{{host}}");
  }

  @Test
  void aValueCannotBreakAHeaderLine() {
    assertThat(
            runs.set("variable.x", "a\r\nEvil: 1").hurl("GET {{host}}/\nX-Note: {{x}}\n").problem())
        .startsWith("test.hurl:2:1")
        .contains("X-Note");
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void filesOfVariablesAreReadAndAWrongLineIsNotQuoted() {
    runs.file("v.env", "# note\na=1\nb=x=y\n")
        .set("variables-file", "v.env")
        .hurl("GET {{host}}/{{a}}?{{b}}\n")
        .assertPassed();
    assertThat(server.lines()).containsExactly("GET /1?x=y");
    assertThatThrownBy(() -> runs.file("s.env", "hunter2\n").set("secrets-file", "s.env").hurl(""))
        .hasMessageStartingWith("s.env:1:1")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void anEnvironmentThatNoFileHasFailsTheRun() {
    assertThat(runs.set("env", "staging").hurl("GET {{host}}/\n").runProblems())
        .singleElement()
        .asString()
        .contains("no file has an environment named staging");
  }

  @Test
  void aPromptTakesAVariableOrAsksAndNeverWaitsInABuild() {
    String file = "# @prompt code\nGET {{host}}/{{code}}\n";
    assertThat(runs.http(file).problem()).contains("--variable code=VALUE");
    runs.extensions.prompt = (question, hidden) -> Optional.of("asked");
    runs.http(file).assertPassed();
    runs.set("variable.code", "given").http(file).assertPassed();
    assertThat(server.lines()).containsExactly("GET /asked", "GET /given");
  }

  @Test
  void aVariableThatOnlyPassesOnItsOwnNameIsUndefined() {
    assertThat(runs.http("@key = {{key}}\nGET {{host}}/{{key}}\n").problem())
        .contains("key is not defined", "--env", "--variable key=");
  }

  @Test
  void aVariableThatTheChosenEnvironmentLacksIsAskedOfThatEnvironmentOrASetUpFile() {
    runs.file("http-client.env.json", "{\"dev\": {\"shop\": \"north\"}}").set("env", "dev");
    assertThat(runs.http("GET {{host}}/{{token}}\n").problem())
        .contains("token is not defined", "add it to the environment dev", "--setup")
        .doesNotContain("--env");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".env|KEY=1",
        ".env.other|KEY=1",
        ".vscode/settings.json|{\"rest-client.defaultHeaders\": {\"X-Shop\": \"north\"}}"
      })
  void aFileThatDoesNotNameTheEnvironmentDoesNotStandInForIt(String name, String text) {
    assertThat(
            runs.file(name, text)
                .set("env", "staging")
                .http("GET {{host}}/\nX-Path: {{PATH}}\n")
                .problem())
        .contains("environment", "staging");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "environments.json|{\"staging\": {}}",
        "http-client.env.json|{\"staging\": {}}",
        ".env.staging|KEY=1"
      })
  void anEnvironmentThatGivesAFileNothingStillExists(String name, String text) {
    runs.file(name, text).set("env", "staging").http("GET {{host}}/\n").assertPassed();
  }

  @Test
  void aPlainPlaceholderReadsTheDotEnvOfTheEnvironment() {
    runs.file(".env.staging", "key=1")
        .set("env", "staging")
        .http("GET {{host}}/{{key}}\n")
        .assertPassed();
    assertThat(server.lines()).containsExactly("GET /1");
  }
}
