package dev.httpfiles.internal.script.javascript.source;

import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.syntax.Source;
import dev.httpfiles.internal.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The scripts and modules that one engine has compiled. The engine gives them all one file name, so
 * each takes a range of line numbers, by which a stack frame is traced to its file.
 */
public final class Units {
  private static final String FRAME = "<input>:";

  /** Short scripts share the first range, as blank lines before a script take time to read. */
  private static final int SHARED_LINES = 300;

  private static final int FIRST_LINE = 2;

  private final List<Unit> units = new ArrayList<>();
  private final Map<Key, Unit> byText = new HashMap<>();
  private final TreeMap<Integer, Unit> byFirstLine = new TreeMap<>();
  private int nextLine = FIRST_LINE + SHARED_LINES;
  private @Nullable Unit entry;

  private record Key(String text, Rewriter.Goal goal) {}

  private static final class Unit {
    final int id;
    final Rewriter code;
    final int firstLine;
    Span span;

    Unit(int id, Rewriter code, int firstLine, Span span) {
      this.id = id;
      this.code = code;
      this.firstLine = firstLine;
      this.span = span;
    }
  }

  /** Describes the script that runs next. Its code is left out if the engine has had that text. */
  public Map<String, Object> enter(Span code, Rewriter.Goal goal) {
    Key key = new Key(code.text(), goal);
    Unit known = byText.get(key);
    Unit unit = known == null ? add(code, goal) : known;
    byText.put(key, unit);
    unit.span = code;
    byFirstLine.put(unit.firstLine, unit);
    entry = unit;
    Map<String, Object> description = describe(unit, known == null);
    if (goal == Rewriter.Goal.EXPRESSION) {
      description.put("expression", true);
    }
    return description;
  }

  public Map<String, Object> addModule(Source source) {
    return describe(add(source.span(0, source.text().length()), Rewriter.Goal.MODULE), true);
  }

  /** The code of the unit with this number; a negative number means the script that is running. */
  public Span span(int id) {
    return (id < 0 ? requireNonNull(entry) : units.get(id)).span;
  }

  /** The innermost place of a stack trace that is in a user's code. */
  public Span locate(String stack, Span fallback) {
    for (int at = stack.indexOf(FRAME); at >= 0; at = stack.indexOf(FRAME, at + 1)) {
      int lineStart = at + FRAME.length();
      int lineEnd = endOfDigits(stack, lineStart);
      int columnEnd = endOfDigits(stack, lineEnd + 1);
      if (lineEnd == lineStart || columnEnd == lineEnd + 1) {
        continue;
      }
      int line = Integer.parseInt(stack, lineStart, lineEnd, 10);
      Map.Entry<Integer, Unit> range = byFirstLine.floorEntry(line);
      if (range != null && !isFromEval(stack, columnEnd)) {
        Unit unit = range.getValue();
        return wordAt(
            unit.span,
            unit.code.offsetOf(
                line - unit.firstLine + 1, Integer.parseInt(stack, lineEnd + 1, columnEnd, 10)));
      }
    }
    return fallback;
  }

  /** The lines of a text that a script gave to eval or JSON.parse are not the script's. */
  private static boolean isFromEval(String stack, int frameEnd) {
    String frame = stack.substring(stack.lastIndexOf('\n', frameEnd - 1) + 1, frameEnd).strip();
    return frame.startsWith("at <eval>")
        || (frame.startsWith("at " + FRAME)
            && !stack.startsWith("\n    at eval (native)\n    at compile ", frameEnd));
  }

  private Unit add(Span code, Rewriter.Goal goal) {
    Rewriter rewritten = new Rewriter(code.text(), goal);
    boolean outlivesItsRun = goal == Rewriter.Goal.MODULE || code.text().contains("globalThis");
    boolean shared = !outlivesItsRun && rewritten.lineCount() < SHARED_LINES;
    Unit unit = new Unit(units.size(), rewritten, shared ? FIRST_LINE : nextLine, code);
    nextLine += shared ? 0 : rewritten.lineCount();
    units.add(unit);
    byFirstLine.put(unit.firstLine, unit);
    return unit;
  }

  private static Map<String, Object> describe(Unit unit, boolean withCode) {
    Map<String, Object> description = new HashMap<>();
    description.put("id", unit.id);
    if (withCode) {
      description.put("code", unit.code.startingAt(unit.firstLine));
    }
    if (unit.code.isEsModule()) {
      Source text = Source.of("", unit.span.text());
      description.put(
          "links",
          unit.code.links().stream()
              .map(
                  link ->
                      Map.of(
                          "from",
                          link.from(),
                          "names",
                          link.names(),
                          "reexport",
                          link.reexport(),
                          "stack",
                          "at import ("
                              + FRAME
                              + (unit.firstLine + text.lineAt(link.offset()) - 1)
                              + ":1)"))
              .toList());
    }
    return description;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < Math.min(text.length(), start + 9)
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static Span wordAt(Span code, int offset) {
    String text = code.source().text();
    int start = code.start() + offset;
    int end = start;
    while (end < code.end()
        && (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    return code.source().span(start, Math.min(code.end(), Math.max(end, start + 1)));
  }
}
