package dev.httpfiles.internal.eval.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.model.Limits;
import java.time.Duration;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
   ^\\d\\w\\b; ٣é; 1-
   (?-u)\\w; a; é
          (?-u)a\\b; aé; ab
          a\\B; aé; a-
   a$; a; a¶
   (?m)^b$; a¶b¶; ab¶
   (?m)a¶^; a¶; a
   (?s)a.b; a¶b; ab
   ^.$; 😀; ab
   (?i)é(?-i)a; Éa; ÉA
   ((?i)a)b; Ab; AB
   ^[[:alpha:][:digit:]]+$; a1; é
   [[:^digit:]]; é; 1
   [a-z--[aeiou]]; b; a
   [\\w&&\\d]; 1; a
   [a-c~~b-d]; d; b
   [^a[^b]]; b; c
   []a&]; ]; b
   [a-]; -; b
   \\p{Greek}\\pL\\P{Uppercase_Letter}; αbc; αbC
   \\x41\\u{1F600}\\U00000042; A😀B; AB
   ^a*+a$; aa; b
   ^a{2}{2}$; aaaa; aa
   (?x) a \\  b # note; a b; ab
   \\<b\\>; a b; ab
   """)
  void aPatternMeansWhatItDoesInRust(String pattern, String found, String missed) {
    Regex regex = Regex.of(pattern.replace('¶', '\n'));
    assertThat(regex.isFoundIn(found.replace('¶', '\n'), Limits.DEFAULT)).isTrue();
    assertThat(regex.isFoundIn(missed.replace('¶', '\n'), Limits.DEFAULT)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?=a)",
        "(?<!a)",
        "(a)\\1",
        "\\Qa\\E",
        "\\Z",
        "\\h",
        "(?>a)",
        "a{",
        "a{,2}",
        "a{3,2}",
        "*a",
        "(?i)*",
        "(",
        ")",
        "[a",
        "[b-a]",
        "[\\d-z]",
        "\\p{Nosuch}",
        "\\x{D800}",
        "(?P<a>.)(?P<a>.)",
        "(?)",
        "\\"
      })
  void whatRustRefusesIsRefused(String pattern) {
    assertThatThrownBy(() -> Regex.of(pattern))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("not valid at character");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
   (?P<first_name>a)(b); ab; $2${first_name}$$; ba$
   (a); a; [$1x|${1}x|$9|\\1|$]; [|ax||\\1|$]
   a*; baac; -; -b-c-
   x*; 😀; -; -😀-
   (?U)a+; aa; -; --
   """)
  void aReplacementIsAsInRust(String pattern, String text, String replacement, String expected) {
    assertThat(Regex.of(pattern).replaceAll(text, replacement, Limits.DEFAULT)).isEqualTo(expected);
  }

  @Test
  void onlyALineFeedEndsALine() {
    assertThat(Regex.of("a..b").isFoundIn("a\r\205b", Limits.DEFAULT)).isTrue();
    assertThat(Regex.of("(?m)a$|a.b").isFoundIn("a\r\nb", Limits.DEFAULT)).isFalse();
  }

  @Test
  void aRepeatedGroupTakesALongText() {
    assertThat(
            Regex.of("^(a|b)*$")
                .isFoundIn(
                    "ab".repeat(50_000),
                    new Limits(1, 1, 1, 1, Duration.ofMinutes(5), Duration.ZERO)))
        .isTrue();
  }

  @Test
  void endlessBacktrackingIsStopped() {
    Limits brief = new Limits(1, 1, 1, 1, Duration.ofMillis(20), Duration.ZERO);
    assertThatThrownBy(() -> Regex.of("(.*a){30}b").isFoundIn("a".repeat(200), brief))
        .hasMessageContaining("did not finish in 20 ms");
    assertThatThrownBy(() -> Regex.of("(|)".repeat(80) + "\\b").isFoundIn("", brief))
        .hasMessageContaining("did not finish");
  }

  @Property(seed = "1", tries = 2000)
  void anyPatternRunsOrIsRefusedForAReasonOfItsOwn(@ForAll("patterns") String pattern) {
    try {
      assertThat(Regex.of(pattern).replaceAll("a-1\n]", "$0", Limits.DEFAULT)).isEqualTo("a-1\n]");
    } catch (Fault refused) {
      assertThat(refused).hasMessageContaining("is not valid").hasMessageNotContaining("too large");
    }
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of(
            "a", "-", "1", ".", "^", "$", "*", "+", "?", "{2}", "{", "}", "|", "(", ")", "(?i)",
            "(?x)", "(?m:", "[", "]", "&&", "~~", "\\", "\\b", "\\d", " ", "#")
        .list()
        .ofMaxSize(8)
        .map(tokens -> String.join("", tokens));
  }
}
