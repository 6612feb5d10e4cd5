package dev.httpfiles.internal.format.http;

import dev.httpfiles.internal.format.Surroundings;
import dev.httpfiles.internal.model.Definition;
import dev.httpfiles.internal.model.Environment;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.Source;
import dev.httpfiles.internal.syntax.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins what all the tools' files around a request file say. */
final class Environments {
  private static final Pattern DOTENV_NAME =
      Pattern.compile("(?m)^\\h*+(?:export\\h++)?([\\w.-]++)\\h*+=");
  private static final Pattern CAPITALS = Pattern.compile("\\{\\{\\h*+([A-Z][A-Z0-9_]*+)\\h*+}}");

  private Environments() {}

  static Environment around(RequestFile file, @Nullable String name, Surroundings surroundings) {
    EnvironmentDraft draft = new EnvironmentDraft(name, surroundings);
    draft.problems.attempt(() -> addProcessVariables(file.source(), draft));
    draft.problems.attempt(() -> addNvim(draft));
    draft.problems.attempt(() -> TreqConfig.addTo(draft));
    draft.problems.attempt(() -> RestClientSettings.addTo(draft));
    draft.problems.attempt(() -> ClientEnvironments.addTo(draft));
    return draft.build();
  }

  /** Kulala lets a plain placeholder name a line of .env or a variable of the process. */
  private static void addProcessVariables(Source source, EnvironmentDraft draft) {
    if (!source.text().contains("{{")) {
      return;
    }
    for (Matcher used = CAPITALS.matcher(source.text()); used.find(); ) {
      if (System.getenv(used.group(1)) != null) {
        addFallback("$processEnv", used, source, draft);
      }
    }
    if (!draft.surroundings.find(".env").isEmpty()) {
      Span start = source.span(0, 0);
      for (Matcher line = DOTENV_NAME.matcher(draft.surroundings.find(".env").get(0).text());
          line.find(); ) {
        draft.fallbacks.put(line.group(1), lookUp("$dotenv", line.group(1), start));
      }
    }
  }

  private static void addFallback(
      String function, Matcher name, Source source, EnvironmentDraft draft) {
    draft.fallbacks.put(
        name.group(1), lookUp(function, name.group(1), source.span(name.start(1), name.end(1))));
  }

  private static Definition lookUp(String function, String name, Span span) {
    return new Definition(
        name, new Expression.Call(function, List.of(Template.of(name, span)), span), span);
  }

  /** Many tools have a file of this name, so it is read only when an environment is asked for. */
  private static void addNvim(EnvironmentDraft draft) {
    if (!draft.hasName()) {
      return;
    }
    Stream.of("environments.json", ".http/environments.json")
        .flatMap(name -> draft.surroundings.find(name).stream())
        .filter(found -> !found.text().stripLeading().startsWith("["))
        .findFirst()
        .flatMap(found -> draft.select(draft.read(found, false)))
        .ifPresent(
            chosen ->
                chosen
                    .entries()
                    .forEach(
                        (name, value) ->
                            draft.define(name, value, text -> text.template(Placeholders.USUAL))));
  }
}
