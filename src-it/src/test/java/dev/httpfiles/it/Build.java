package dev.httpfiles.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Arrival;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What a build printed, sent and reported. */
record Build(int exitCode, String log, List<Arrival> arrivals, List<Case> cases) {
  /**
   * A testcase of an XML report. The outcome is "passed", or the name of the element that says
   * otherwise.
   */
  record Case(Path report, String className, String name, String outcome) {}

  static List<Path> reports(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      return files.filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml")).toList();
    }
  }

  static List<Case> cases(Path project) throws Exception {
    List<Case> cases = new ArrayList<>();
    for (Path report : reports(project)) {
      NodeList elements =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(report.toFile())
              .getElementsByTagName("testcase");
      for (int at = 0; at < elements.getLength(); at++) {
        Element test = (Element) elements.item(at);
        String outcome =
            Stream.of("failure", "error", "flakyFailure", "skipped")
                .filter(kind -> test.getElementsByTagName(kind).getLength() > 0)
                .findFirst()
                .orElse("passed");
        cases.add(
            new Case(report, test.getAttribute("classname"), test.getAttribute("name"), outcome));
      }
    }
    return cases;
  }

  Build passed() {
    assertThat(exitCode).as(log).isZero();
    return this;
  }

  Build failed() {
    assertThat(exitCode).as(log).isNotZero();
    return this;
  }

  Build logged(String... texts) {
    assertThat(log).contains(texts);
    return this;
  }

  /** These requests arrived and no others, in any order. */
  Build sent(String... lines) {
    assertThat(arrivals).as(log).extracting(Arrival::line).containsExactlyInAnyOrder(lines);
    return this;
  }

  /** The counts of the XML reports. */
  Build counted(int passed, int failures, int errors, int skipped) {
    assertThat(
            Stream.of("passed", "failure", "error", "skipped").map(outcome -> with(outcome).size()))
        .as("%s%n%s", cases, log)
        .containsExactly(passed, failures, errors, skipped);
    return this;
  }

  /** The counts of the XML reports, and of Surefire's summary. */
  Build summed(int passed, int failures, int errors, int skipped) {
    return counted(passed, failures, errors, skipped)
        .logged(
            "Tests run: %s, Failures: %s, Errors: %s, Skipped: %s%n"
                .formatted(passed + failures + errors + skipped, failures, errors, skipped));
  }

  List<Case> with(String outcome) {
    return cases.stream().filter(test -> test.outcome().equals(outcome)).toList();
  }
}
