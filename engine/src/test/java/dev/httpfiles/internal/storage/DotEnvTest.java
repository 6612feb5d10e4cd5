package dev.httpfiles.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DotEnvTest {
  @Test
  void exportsQuotesAndCommentsAreUnderstood() {
    assertThat(
            DotEnv.parse(
                "# note\r\nexport A = 1 # why\r\nB=\"two\\n#\" # why\nC='x\ny\\n'\nnot a line\nD=\nE=a=b\u00A0\nF=\"open\nexport=1\nG: {\"a\": \"b\"}\nH=\"c:\\\"\nD=again"))
        .isEqualTo(
            Map.of(
                "A",
                "1",
                "B",
                "two\n#",
                "C",
                "x\ny\\n",
                "D",
                "again",
                "E",
                "a=b",
                "F",
                "\"open",
                "export",
                "1",
                "G",
                "{\"a\": \"b\"}",
                "H",
                "c:\\"));
  }

  @Property(seed = "1", tries = 500)
  void noTextHidesTheLinesBeforeIt(@ForAll("noise") String noise) {
    assertThat(DotEnv.parse("KEY='a b'\n" + noise)).containsEntry("KEY", "a b");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("a=:'\"`\\# \n\r").ofMaxLength(12);
  }
}
