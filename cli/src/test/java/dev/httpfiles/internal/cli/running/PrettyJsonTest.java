package dev.httpfiles.internal.cli.running;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrettyJsonTest {
  @Test
  void keepsNumbersEscapesAndRepeatedNamesAsTheyAre() {
    assertThat(
            PrettyJson.of(" {\"a\":1E+2,\"a\":\"\\u00e9\\\\\",\"b\":[ ]}", false, Limits.DEFAULT))
        .contains("{\n  \"a\": 1E+2,\n  \"a\": \"\\u00e9\\\\\",\n  \"b\": []\n}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"a\":", "[1,]", "{} {}", "text"})
  void leavesAloneWhatIsNotJson(String text) {
    assertThat(PrettyJson.of(text, true, Limits.DEFAULT)).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void agreesWithTheJsonWriter(@ForAll Map<String, List<String>> lists, @ForAll long number) {
    Map<String, Value> members = new LinkedHashMap<>(Map.of("number", Value.of(number)));
    lists.forEach(
        (name, texts) ->
            members.put(name, new Value.Items(texts.stream().map(Value::of).toList())));
    Value value = new Value.Members(members);
    assertThat(PrettyJson.of(Json.write(value), false, Limits.DEFAULT))
        .contains(Json.pretty(value) + "\n");
  }
}
