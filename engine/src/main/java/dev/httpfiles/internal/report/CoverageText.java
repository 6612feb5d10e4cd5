package dev.httpfiles.internal.report;

import dev.httpfiles.internal.result.Coverage;
import java.util.List;
import java.util.StringJoiner;

/** What a run left untried of its API descriptions. */
public final class CoverageText {
  private CoverageText() {}

  /** Safe for a terminal, with no last line break. Empty if no description was used. */
  public static String of(List<Coverage> all) {
    StringJoiner out = new StringJoiner("\n");
    for (Coverage coverage : all) {
      int seen =
          coverage.operations().stream()
              .mapToInt(operation -> operation.seenStatuses().size())
              .sum();
      int unseen =
          coverage.operations().stream()
              .mapToInt(operation -> operation.unseenStatuses().size())
              .sum();
      out.add(
          SafeText.line(
              "OpenAPI coverage of "
                  + coverage.description()
                  + ": "
                  + coverage.exercised()
                  + " of "
                  + coverage.operations().size()
                  + " operations ("
                  + coverage.percent()
                  + "%), "
                  + seen
                  + " of "
                  + (seen + unseen)
                  + " statuses"));
      coverage.operations().stream()
          .filter(operation -> !operation.exercised())
          .forEach(operation -> out.add("  never called: " + name(operation)));
      coverage.operations().stream()
          .filter(operation -> operation.exercised() && !operation.unseenStatuses().isEmpty())
          .forEach(
              operation ->
                  out.add(
                      "  never seen:   "
                          + name(operation)
                          + " -> "
                          + SafeText.line(String.join(", ", operation.unseenStatuses()))));
    }
    return out.toString();
  }

  private static String name(Coverage.Operation operation) {
    return SafeText.line(operation.method() + " " + operation.path());
  }
}
