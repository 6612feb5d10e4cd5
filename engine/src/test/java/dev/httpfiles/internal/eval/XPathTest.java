package dev.httpfiles.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.internal.model.QueryKind;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XPathTest {
  @Test
  void xmlHasItsOwnPrefixesAndOneForTheDefaultNamespace() {
    Bench bench =
        Bench.of(
            "application/xml",
            "<?xml version='1.0' encoding='ISO-8859-1'?><a xmlns='urn:a'><b id='é'>one</b><p:c xmlns:p='urn:p'><![CDATA[<two>]]></p:c></a>");
    bench.passes(
        """
    xpath "string(/_:a/_:b/@id)" == "é"
    xpath "string(//p:c)" == "<two>"
    xpath "//b" not exists
    xpath "//*" count == 3
    xpath "count(//_:b)" == 1
    xpath "count(//_:b)" isFloat
    xpath "boolean(//_:b)" == true
    xpath "number(//_:b)" != 0""");
    bench.fails(
        "xpath \"//q:c\" not exists => is not valid\nxpath \"//[\" not exists => is not valid\nxpath \"$v\" exists => is not valid\nxpath \"//_:z\" exists => is 0 nodes");
    assertThat(bench.query(QueryKind.XPATH_TEXT, "//_:b")).isEqualTo("one");
    assertThat(bench.query(QueryKind.XPATH_TEXT, "count(//*)")).isEqualTo("3");
  }

  @Test
  void anEditorsPathFindsElementsOfTheDefaultNamespaceOnlyByPrefix() {
    assertThatThrownBy(
            () -> Bench.of("text/xml", "<a xmlns='urn:a'/>").query(QueryKind.XPATH_TEXT, "/a"))
        .hasMessageContaining("write _:name");
  }

  @Test
  void htmlIsReadAsItIsFound() {
    Bench.of(
            "text/html",
            """
    <!DOCTYPE html><HTML xmlns="http://www.w3.org/1999/xhtml"><title>A &amp; B</title><script>if (a < b) {}</script>
    <body><p CLASS=x @click=go :key=1>one<p>two<br><o:p>word</o:p><svg viewBox="0 0"><use xlink:href="#a"/></svg>
    <table><tr><td>implied</table><table><tbody><tr><td>written</table><!-- note -->""")
        .passes(
            """
    xpath "string(/html/head/title)" == "A & B"
    xpath "string(//script)" contains "a < b"
    xpath "//body/p" count == 2
    xpath "string(//p[@class='x'])" == "one"
    xpath "string(//table/tr/td)" == "implied"
    xpath "string(//table/tbody/tr/td)" == "written"
    xpath "//svg[@viewbox]/use" exists
    xpath "//comment()" count == 1""");
  }

  @Test
  void brokenXmlIsMendedButOtherTextIsRefused() {
    Bench.of("text/xml", "<a xmlns:p='urn:p'><p:b>x & y</p:b><c>z")
        .passes("xpath \"string(/a/p:b)\" == \"x & y\"\nxpath \"string(/a/c)\" == \"z\"");
    Bench.json("{}").fails("xpath \"//a\" not exists => the body is not XML");
  }

  @Test
  void externalEntitiesAreNotRead(@TempDir Path folder) throws IOException {
    URI file = Files.writeString(folder.resolve("private.txt"), "private").toUri();
    Bench.of(
            "text/xml",
            "<!DOCTYPE a SYSTEM '"
                + file
                + "' [<!ENTITY e SYSTEM '"
                + file
                + "'><!ENTITY i 'inner'>]><a>&e;&i;</a>")
        .passes("xpath \"string(/a)\" == \"inner\"");
  }

  @Test
  void entitiesCannotFillTheHeap() {
    String entities =
        IntStream.range(1, 12)
            .mapToObj(n -> "<!ENTITY e" + n + " '" + ("&e" + (n - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    Bench.of("text/xml", "<!DOCTYPE a [<!ENTITY e0 'ha'>" + entities + "]><a>&e11;</a>")
        .passes("xpath \"string-length(/a)\" < 100");
  }

  @Test
  void deepXmlNamesTheLimit() {
    Bench.of("text/xml", "<a>".repeat(100_000) + "</a>".repeat(100_000))
        .fails("xpath \"//a\" exists => limit.nesting");
  }
}
