package dev.httpfiles.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.eval.predicate.Difference;
import dev.httpfiles.internal.result.Mismatch;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.Runs;
import dev.httpfiles.testing.TestServer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @RegisterExtension TestServer server = new TestServer();

  @Test
  void aPathThatFindsNothingSaysHowFarItGot() {
    Bench.json("{\"user\": {\"name\": \"a\", \"tags\": [1, 2]}}")
        .fails(
            """
    jsonpath "$.user.nmae" exists => ($.user has no "nmae": the keys are name, tags; did you mean name?)
    jsonpath "$.user.tags[2]" exists => ($.user.tags is a list of 2 items)
    jsonpath "$.user.tags[?@ > 2]" exists => and none passes the filter
    jsonpath "$.user.name.first" exists => ($.user.name is the string "a")
    jsonpath "$.user..id" exists => (nothing under $.user matches)""");
  }

  @Test
  void aFilterWhoseRegexIsNoneFailsTheCheck() {
    Bench.json("[]")
        .fails(
            "jsonpath \"$[?match(@, '(')]\" not exists => valid regex\njsonpath \"$[?search(@, 1)]\" not exists => valid regex");
  }

  @Test
  void anEqualitySetsBothSidesForADiff() {
    Mismatch mismatch = Bench.json("{\"n\": 41}").mismatch("jsonpath \"$.n\" == \"41\"");
    assertThat(List.of(mismatch.expected(), mismatch.actual())).containsExactly("\"41\"", "41");
  }

  @Test
  void aLongTextIsCutAndItsFirstDifferenceShown() {
    String start = "x".repeat(5000);
    Mismatch mismatch =
        Bench.of("text/plain", "one\n" + start + "found")
            .mismatch("body == \"one\\n" + start + "wanted\"");
    assertThat(mismatch.message())
        .hasSizeLessThan(500)
        .contains(
            "(5009 characters)",
            "line 2, column 5001 has \"...xxxxxxxxxxxxxxxxxxxxxxxxfound\" in place of \"...xxxxxxxxxxxxxxxxxxxxxxxxwanted\"");
    assertThat(mismatch.actual()).endsWith(start + "found");
  }

  @Property(seed = "1", tries = 150)
  void noCutLeavesAPartOfASecret(
      @ForAll @net.jqwik.api.constraints.IntRange(max = 150) int before) {
    String secret = "QWERTYQWERTYQWERTY";
    Bench bench = Bench.of("text/plain", ".".repeat(before) + secret + ".".repeat(150));
    bench.secrets.add(secret);
    for (String check :
        List.of(
            "body == \"" + ".".repeat(before) + "a\"",
            "body split \"!\" isEmpty",
            "body count == 1",
            "jsonpath \"$\" exists",
            "bytes == hex,00;")) {
      Mismatch mismatch = bench.mismatch(check);
      assertThat(mismatch.message() + mismatch.actual())
          .doesNotContain("QW", "TY", "5157", "51 57");
    }
  }

  @Test
  void anExpectedBodyPointsAtItsFirstWrongLine(@TempDir Path folder) {
    server.on("/", Reply.text("one\ntwo\nthree\n"));
    Runs runs = new Runs(folder, server);
    assertThat(runs.hurl("GET {{host}}/\nHTTP 200\n```\none\ntwo\nfour\n```\n").problem())
        .contains(".hurl:6:1:", "line 3, column 1 has \"three\\n\" in place of \"four\\n\"");
    assertThat(
            runs.hurl("GET {{host}}/\nHTTP 200\n[Asserts]\nbody == ```\none\n2\n```\n").problem())
        .contains(".hurl:4:");
    assertThat(runs.hurl("GET {{host}}/\nHTTP 200\n```\none\nthree\n```\n").problem())
        .contains(".hurl:4:1:");
    assertThat(runs.hurl("GET {{host}}/\nHTTP 200\n```\none\ntwo\n```\n").problem())
        .contains(".hurl:5:1:");
    server.on("/json", Reply.json("{\n  \"a\": 1,\n  \"b\": 2\n}"));
    assertThat(runs.hurl("GET {{host}}/json\nHTTP 200\n{\n  \"a\": 1,\n  \"b\": 3\n}\n").problem())
        .contains(".hurl:5:1:");
  }

  @Test
  void anExpectedHeaderReadsAsAnEquality(@TempDir Path folder) {
    server.on("/", Reply.text("").with("X-Id", "1"));
    assertThat(new Runs(folder, server).hurl("GET {{host}}/\nHTTP 200\nX-Id: 2\n").problem())
        .contains("header \"X-Id\" is \"1\", expected \"2\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   jsonpath "$.a-b" exists | ['the-name']
   xpath "//a[" exists | the XPath "//a[" is not valid
   regex "(" exists | a ( is not closed
   body replaceRegex "[" "" exists | a [ is not closed
   body toDate "%Q" exists | unknown specifier
   bytes charsetDecode "utf-9" exists | is unknown
   """)
  void aBadConstantIsFoundWithoutAResponse(String check, String message) {
    assertThat(Validators.problems(Bench.check(check).subject()))
        .singleElement()
        .extracting(Diagnostic::render)
        .asString()
        .contains(message);
  }

  @Test
  void whatMayBeRightIsNoProblem() {
    assertThat(
            Stream.of("xpath \"//p:a\" exists", "jsonpath \"$.{{key}}\" exists", "status == 1")
                .flatMap(line -> Validators.problems(Bench.check(line).subject()).stream()))
        .isEmpty();
    assertThat(Validators.problems(Bench.check("body matches \"a{\"").predicate())).hasSize(1);
  }

  @Test
  void aNegatedCheckSaysWhatItDidNotWant() {
    Bench bench = Bench.json("{\"n\": 41}");
    assertThat(bench.failure("jsonpath \"$.n\" not == 41")).endsWith("expected anything but 41");
    assertThat(bench.failure("jsonpath \"$.n\" not != 42")).endsWith("expected 42");
    assertThat(bench.failure("jsonpath \"$.n\" == 42")).endsWith("expected 42");
    assertThat(bench.failure("jsonpath \"$.n\" matches /4/")).endsWith("this type");
    assertThat(bench.failure("jsonpath \"$.n\" isEmpty")).endsWith("this type");
    assertThat(bench.failure("jsonpath \"$.n\" > \"4\"")).endsWith("these types");
  }

  @Test
  void onlyTextsThatAGlanceCannotCompareGetAPlace() {
    assertThat(Bench.of("text/plain", "a").failure("body == \"b\"")).endsWith("expected \"b\"");
    assertThat(Bench.of("text/plain", "a\nb").failure("body == \"a\""))
        .contains("line 1, column 2");
    assertThat(Bench.of("text/plain", "a").failure("body == \"a\\nb\""))
        .contains("line 1, column 2");
    assertThat(Bench.of("text/plain", "x".repeat(48)).failure("body == \"y\""))
        .doesNotContain("column");
    assertThat(Bench.of("text/plain", "x".repeat(49)).failure("body == \"y\""))
        .contains("column 1");
  }

  @Test
  void anExcerptDoesNotSplitACharacter() {
    String start = "😀".repeat(30) + "x";
    assertThat(Bench.of("text/plain", start + "a").failure("body == \"" + start + "b\""))
        .contains("has \"..." + "😀".repeat(12) + "xa\"");
  }

  @Test
  void aDiffShowsBytesInHexUnlessTheyHoldASecret() {
    Bench bench = Bench.of("text/plain", "swordfish");
    assertThat(bench.mismatch("bytes == hex,00;").actual()).startsWith("73 77 6f");
    bench.secrets.add("swordfish");
    assertThat(bench.mismatch("bytes == hex,00;").actual()).doesNotContain("73 77", "7377");
  }

  @Test
  void twoSecretsThatDifferAreSaidToDiffer() {
    Bench bench = Bench.of("text/plain", "swordfish");
    bench.secrets.add("swordfish");
    bench.secrets.add("catfish");
    bench.fails("body == \"catfish\" => they differ inside a secret");
  }

  @ParameterizedTest
  @CsvSource({
    "a b c, a x c, 1",
    "a b x c, a b c, 1",
    "a b c d, a b c, 2",
    "x a b, a b, 0",
    "a b, a b c, 1",
    "a x y z, a b c, 1"
  })
  void aWrongBodyPointsAtItsFirstWrongLine(String actual, String expected, int line) {
    assertThat(Difference.line(actual.replace(' ', '\n'), expected.replace(' ', '\n')))
        .isEqualTo(line);
  }
}
