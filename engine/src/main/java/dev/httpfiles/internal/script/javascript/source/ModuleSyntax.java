package dev.httpfiles.internal.script.javascript.source;

import dev.httpfiles.internal.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes {@code import} and {@code export} out of a script and describes them for modules.js, since
 * the engine has no module loader. A statement that is not well formed stays, for the engine to
 * refuse.
 */
final class ModuleSyntax {
  private final Tokens tokens;
  private final Edits edits;
  private final List<Link> links = new ArrayList<>();
  private final Map<String, String> exports = new LinkedHashMap<>();
  private boolean found;

  /**
   * What a statement takes from another module.
   *
   * @param names each local or re-exported name with its name there, or {@code *} for the whole
   * @param reexport whether the names are passed on; with no names, all are
   */
  record Link(String from, Map<String, String> names, boolean reexport, int offset) {}

  ModuleSyntax(Tokens tokens, Edits edits) {
    this.tokens = tokens;
    this.edits = edits;
  }

  /** Returns whether the script has any module syntax. */
  boolean lower() {
    for (int i = 0; i < tokens.size(); i = Math.max(i, tokens.partner(i)) + 1) {
      if (tokens.isWord(i, "import")) {
        lowerImport(i);
      } else if (tokens.isWord(i, "export")) {
        lowerExport(i);
      }
    }
    for (int i = 0; i < tokens.size(); i++) {
      boolean call = tokens.get(i + 1).is("(") && !tokens.get(tokens.partner(i + 1) + 1).is("{");
      if (tokens.isWord(i, "import") && (call || tokens.get(i + 1).is("."))) {
        edits.insert(tokens.get(i).start(), "$$m.");
        found = true;
      }
    }
    return found;
  }

  List<Link> links() {
    return links;
  }

  /** A statement that gives modules.js a getter for each export. */
  String exportStatement() {
    return exports.entrySet().stream()
        .map(e -> "[" + Json.quote(e.getKey()) + "]:()=>" + e.getValue())
        .collect(Collectors.joining(",", "$$m.define({", "});"));
  }

  private void lowerImport(int start) {
    Map<String, String> names = new LinkedHashMap<>();
    int i = start + 1;
    if (tokens.get(i).kind() == Token.Kind.NAME) {
      names.put(name(i), "default");
      i += tokens.get(i + 1).is(",") ? 2 : 1;
    }
    if (tokens.get(i).is("*") && tokens.get(i + 1).is("as")) {
      names.put(name(i + 2), "*");
      i += 3;
    } else if (tokens.get(i).is("{")) {
      i = readList(i, names);
    }
    if (i == start + 1 || tokens.get(i++).is("from")) {
      link(start, i, names, false);
    }
  }

  private void lowerExport(int start) {
    Map<String, String> names = new LinkedHashMap<>();
    int i = start + 1;
    if (tokens.get(i).is("*")) {
      boolean named = tokens.get(i + 1).is("as");
      if (named) {
        names.put(name(i + 2), "*");
      }
      link(start, i + (named ? 4 : 2), names, true);
    } else if (tokens.get(i).is("{")) {
      i = readList(i, names);
      if (tokens.get(i).is("from")) {
        link(start, i + 1, names, !names.isEmpty());
      } else {
        exports.putAll(names);
        remove(start, i - 1, ";");
      }
    } else if (tokens.get(i).is("default")) {
      lowerDefault(start);
    } else if (declaredName(i) >= 0) {
      export(declaredName(i));
      remove(start, start, ";");
    } else if (Set.of("const", "let", "var").contains(tokens.get(i).text())) {
      do {
        i = exportTarget(i + 1, 0);
      } while (tokens.get(i).is(","));
      remove(start, start, ";");
    }
  }

  private void lowerDefault(int start) {
    int name = declaredName(start + 2);
    boolean named =
        name >= 0 && tokens.get(name).kind() == Token.Kind.NAME && !tokens.get(name).is("extends");
    exports.put("default", named ? name(name) : "$$default");
    if (name >= 0 && !named) {
      edits.insert(tokens.get(name - 1).end(), " $$default");
    }
    remove(start, start + 1, name >= 0 ? ";" : ";const $$default=");
  }

  /** Where the name of the function or class that starts here stands, or -1 if none does. */
  private int declaredName(int start) {
    int i = tokens.get(start).is("async") ? start + 1 : start;
    if (!tokens.get(i).is("function") && !tokens.get(i).is("class")) {
      return -1;
    }
    return tokens.get(i + 1).is("*") ? i + 2 : i + 1;
  }

  /** Exports the names of a binding or a pattern, and returns the token after its initial value. */
  private int exportTarget(int start, int depth) {
    int end = tokens.partner(start);
    if (tokens.get(start).kind() == Token.Kind.NAME) {
      export(start);
    }
    for (int i = start + 1; i < end && depth < 100; i++) {
      if (!tokens.get(i).is(",")) {
        int afterKey = tokens.partner(i) + 1;
        i =
            exportTarget(
                tokens.get(i).is("...") ? i + 1 : tokens.get(afterKey).is(":") ? afterKey + 1 : i,
                depth + 1);
      }
    }
    int next = Math.max(start, end) + 1;
    return tokens.get(next).is("=") ? tokens.endOfExpression(next + 1) + 1 : next;
  }

  private void export(int index) {
    exports.put(name(index), name(index));
  }

  /** Reads {@code {a, b as c}} as c to b, and returns the token after it. */
  private int readList(int open, Map<String, String> names) {
    int end = tokens.partner(open);
    for (int i = open + 1; i < end; i += 2) {
      String first = name(i);
      i += tokens.get(i + 1).is("as") ? 2 : 0;
      names.put(name(i), first);
    }
    return end + 1;
  }

  private void link(int start, int from, Map<String, String> names, boolean reexport) {
    if (tokens.get(from).kind() == Token.Kind.STRING) {
      boolean attributes =
          (tokens.get(from + 1).is("with") || tokens.get(from + 1).is("assert"))
              && tokens.get(from + 2).is("{");
      links.add(new Link(name(from), names, reexport, tokens.get(from).start()));
      remove(start, attributes ? tokens.partner(from + 2) : from, ";");
    }
  }

  private void remove(int first, int last, String replacement) {
    edits.blank(tokens.get(first).start(), tokens.get(last).end());
    edits.insert(tokens.get(first).start(), replacement);
    found = true;
  }

  private String name(int index) {
    String text = tokens.source(index);
    return tokens.get(index).kind() == Token.Kind.STRING && text.length() > 1
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
