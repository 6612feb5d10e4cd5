package dev.httpfiles.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static Value parse(String text) throws InvalidJsonException {
    return Json.parse(text.getBytes(UTF_8), Limits.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10",
        "-0.0",
        "0.000",
        "-12.5",
        "1e3",
        "1E-7",
        "1e999999999",
        "-1e-999999999",
        "9007199254740993",
        "-9223372036854775809",
        "0.12345678901234567",
        "0.1234567890123456789012345",
        "0.00000000000000000001"
      })
  void aNumberKeepsItsDigits(String number) throws InvalidJsonException {
    assertThat(Json.write(parse(number))).isEqualTo(number);
    assertThat(new BigDecimal(String.valueOf(PlainValues.toJava(parse(number)))))
        .isEqualTo(new BigDecimal(number));
  }

  @Test
  void aHugeExponentFromJavaIsNotWrittenOut() {
    assertThat(Json.write(PlainValues.fromJava(new BigDecimal("1e999999999"))))
        .isEqualTo("1E+999999999");
  }

  @Test
  void theLastOfARepeatedNameCounts() throws InvalidJsonException {
    assertThat(Json.write(parse("[{\"a\":1,\"b\":2,\"a\":3},{\"a\":1,\"b\":2,\"a\":4}]")))
        .isEqualTo("[{\"a\":3,\"b\":2},{\"a\":4,\"b\":2}]");
  }

  @Test
  void whatIsNotJsonIsRefused() {
    for (String text :
        List.of(
            "",
            "[1",
            "1 2",
            "{\"a\"}",
            "1e99999999999",
            "9".repeat(20_000),
            "[".repeat(501) + "]".repeat(501))) {
      assertThatThrownBy(() -> parse(text)).isInstanceOf(InvalidJsonException.class);
    }
  }

  @Property(seed = "1", tries = 200)
  void whatIsWrittenIsReadBack(@ForAll("values") Value value) throws InvalidJsonException {
    assertThat(parse(Json.write(value))).isEqualTo(value).hasSameHashCodeAs(value);
    assertThat(Json.parse(Json.pretty(value), Limits.DEFAULT)).isEqualTo(value);
    assertThat(PlainValues.fromJava(PlainValues.toJava(value))).isEqualTo(value);
  }

  @Provide
  Arbitrary<Value> values() {
    Arbitrary<Value> scalars =
        Arbitraries.oneOf(
            Arbitraries.of(Value.NULL, Value.of(true)),
            Arbitraries.strings().ascii().ofMaxLength(5).map(Value::of),
            Arbitraries.longs().map(Value::of),
            Arbitraries.bigDecimals().map(number -> new Value.Decimal(number.setScale(2))));
    return Arbitraries.recursive(
        () -> scalars,
        inner ->
            Arbitraries.oneOf(
                scalars,
                inner.list().ofMaxSize(40).map(Value.Items::new),
                Arbitraries.maps(Arbitraries.strings().alpha().ofMaxLength(2), inner)
                    .ofMaxSize(40)
                    .map(Value.Members::new)),
        2);
  }
}
