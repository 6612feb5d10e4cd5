package dev.httpfiles.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.internal.eval.value.Display;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.DiagnosticException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  private final Bench bench = Bench.json("{}");

  private String fill(Template.Encoding encoding, Value value) {
    bench.variables.put("v", value);
    return bench.evaluator.text(
        new Template(
            List.of(
                new Template.Text("<"),
                new Template.Slot(new Expression.Variable("v", Bench.SOMEWHERE), encoding),
                new Template.Text(">")),
            Bench.SOMEWHERE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   RAW | <"é" {{v}}&%41%>
   SCALAR | <"é" {{v}}&%41%>
   JSON_STRING | <\\"é\\" {{v}}&%41%>
   JSON_VALUE | <"\\"é\\" {{v}}&%41%">
   PERCENT | <%22%C3%A9%22%20%7B%7Bv%7D%7D%26%2541%25>
   URL_TEXT | <%22%C3%A9%22%20%7B%7Bv%7D%7D&%41%25>
   """)
  void aValueIsEncodedAndNeverExpandedAgain(Template.Encoding encoding, String expected) {
    assertThat(fill(encoding, Value.of("\"é\" {{v}}&%41%"))).isEqualTo(expected);
  }

  @Test
  void aListIsJsonOnlyWhereThatIsAllowed() {
    assertThat(fill(Template.Encoding.RAW, Bench.parse("[1.10, 1e3]"))).isEqualTo("<[1.10,1e3]>");
    assertThatThrownBy(() -> fill(Template.Encoding.SCALAR, Bench.parse("[1]")))
        .hasMessageContaining("{{v}} is the list [1]");
  }

  @ParameterizedTest
  @CsvSource({"1.70, <1.7>", "1e3, <1000.0>", "-2.50, <-2.5>", "007, <007>", "12e345, <12e345>"})
  void aHurlPlaceholderWritesAFloatAsHurlDoes(String given, String sent) {
    assertThat(fill(Template.Encoding.SCALAR, Values.infer(given))).isEqualTo(sent);
    assertThat(fill(Template.Encoding.RAW, Values.infer(given))).isEqualTo("<" + given + ">");
  }

  @Test
  void theResultIsBounded() {
    bench.limit(10, Duration.ofSeconds(1));
    assertThat(fill(Template.Encoding.RAW, Value.of("12345678"))).hasSize(10);
    assertThatThrownBy(() -> fill(Template.Encoding.RAW, Value.of("123456789")))
        .hasMessageContaining("longer than 10 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   user.ids[0] | 7
   user.ids.length | 2
   user.name | whole
   a.b.c | 1
   ['a.b'].c | 1
   user.['x.y'] | true
   clients[*].id | [1,2]
   $.clients..id | [1,2]
   clients[?(@.id == 2)].id | [2]
   $.user.ids[1] | 8
   text.k | v
   """)
  void aNameReachesIntoAValue(String name, String expected) {
    bench.variables.putAll(
        Map.of(
            "user",
            Bench.parse("{\"ids\": [7, 8], \"name\": \"part\", \"x.y\": true}"),
            "user.name",
            Value.of("whole"),
            "a.b",
            Bench.parse("{\"c\": 1}"),
            "clients",
            Bench.parse("[{\"id\": 1}, {\"id\": 2}]"),
            "text",
            Value.of("{\"k\": \"v\"}")));
    assertThat(bench.read(name)).isEqualTo(expected);
  }

  @Test
  void aWrongNameSuggestsTheNearest() {
    bench.variables.put("token", Bench.parse("{\"value\": 1}"));
    assertThatThrownBy(() -> bench.read("tokne.value"))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure -> assertThat(failure.diagnostic().fix()).isEqualTo("did you mean token?"));
    assertThatThrownBy(() -> bench.read("token.valu"))
        .hasMessageContaining("token has no \"valu\": the keys are value");
  }

  @ParameterizedTest
  @CsvSource({
    "007, string",
    "1.10, float",
    "1e3, float",
    "-0, float",
    "+1, string",
    "12, integer",
    "123456789012345678901234567890, integer",
    "1e999999999, float",
    "1e99999999999, string",
    "true, boolean",
    "null, null",
    "NaN, string",
    "'', string",
    "'\"', string"
  })
  void aGivenValueIsTypedAndKeepsItsText(String text, String type) {
    assertThat(Display.type(Values.infer(text))).isEqualTo(type);
    assertThat(Values.text(Values.infer(text))).isEqualTo(text);
  }

  @Test
  void quotesMakeAGivenValueText() {
    assertThat(Values.infer("\"12\"")).isEqualTo(Value.of("12"));
  }

  @Property(seed = "1", tries = 500)
  void whateverLooksLikeANumberIsSentAsGiven(@ForAll("numberLike") String text) {
    assertThat(Values.text(Values.infer(text))).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> numberLike() {
    return Arbitraries.strings().withChars("0019.-+eE").ofMaxLength(6);
  }
}
