package dev.httpfiles.internal.format.ht;

import dev.httpfiles.internal.model.Definition;
import dev.httpfiles.internal.model.Label;
import dev.httpfiles.internal.model.Option;
import dev.httpfiles.internal.model.OptionName;
import dev.httpfiles.internal.model.Request;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Step;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.Source;
import dev.httpfiles.internal.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a file into sections, and puts their requests in the order in which they run. */
final class HtParser {
  private static final String MAIN = "main";
  private static final Pattern SEND =
      Pattern.compile("\\$api->send\\(\\s*+['\"]([^'\"\\n]++)['\"]\\s*+\\)");
  private static final List<OptionName> DEFAULTS =
      List.of(
          OptionName.LOCATION,
          OptionName.CONTINUE_ON_ERROR,
          OptionName.FAIL_ON_ERROR_STATUS,
          OptionName.LAX_URL,
          OptionName.NO_COOKIE_STORE);

  private final Source source;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final Map<String, Definition> variables = new LinkedHashMap<>();
  private final List<Option> options = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  HtParser(Source source) {
    this.source = source;
  }

  RequestFile parse() {
    List<Option> defaults =
        DEFAULTS.stream().map(name -> Option.of(name, Value.of(true), source.span(0, 0))).toList();
    HtSection section = new HtSection(source.span(0, 0), Label.NONE, problems::add);
    for (int number = 1; number <= source.lineCount(); number++) {
      Span line = HtTemplates.trim(source.line(number));
      Label label = section.isInScript() ? null : heading(line);
      if (label == null) {
        section.read(source.line(number));
      } else {
        end(section);
        section = new HtSection(line, label, problems::add);
      }
    }
    end(section);
    return new RequestFile(
        source,
        HtFormat.NAME,
        defaults,
        List.copyOf(variables.values()),
        List.of(),
        inOrder(),
        List.copyOf(problems));
  }

  private @Nullable Label heading(Span line) {
    if (!line.text().startsWith("###")) {
      return null;
    }
    String rest = HtTemplates.trim(HtTemplates.from(line, 3)).text();
    if (rest.isEmpty()) {
      return Label.NONE;
    }
    String name = rest.substring(1).strip();
    if (!rest.startsWith("#") || name.replace("#", "").isEmpty()) {
      return null;
    }
    if (!names.add(name)) {
      problems.add(
          Diagnostic.error("there is already a request named " + name, line, "rename one of them"));
    }
    return Label.named(name);
  }

  /**
   * As in ht, the first definition of a name anywhere in the file also serves the other requests.
   */
  private void end(HtSection section) {
    section.variables().forEach(definition -> variables.putIfAbsent(definition.name(), definition));
    section
        .request(options)
        .ifPresentOrElse(requests::add, () -> options.addAll(section.options()));
  }

  /**
   * {@code #main} comes first, and a request that a script sends by name does not also run alone.
   */
  private List<Step> inOrder() {
    requests.sort(Comparator.comparing(request -> !MAIN.equals(request.label().name())));
    Map<String, Request> byName = new HashMap<>();
    requests.stream()
        .filter(request -> request.label().name() != null)
        .forEach(request -> byName.putIfAbsent(request.label().name(), request));
    Set<String> sent = new HashSet<>();
    for (Request root : requests) {
      Deque<Request> senders =
          new ArrayDeque<>(sent.contains(root.label().name()) ? List.of() : List.of(root));
      while (!senders.isEmpty()) {
        for (String name : sentBy(senders.pop())) {
          Request target = byName.get(name);
          if (target != null
              && !name.equals(MAIN)
              && !name.equals(root.label().name())
              && sent.add(name)) {
            senders.push(target);
          }
        }
      }
    }
    return requests.stream()
        .<Step>map(request -> sent.contains(request.label().name()) ? onDemand(request) : request)
        .toList();
  }

  private static List<String> sentBy(Request request) {
    return request
        .span()
        .text()
        .lines()
        .filter(line -> !line.strip().startsWith("//") && !line.strip().startsWith("#"))
        .flatMap(line -> SEND.matcher(line).results())
        .map(match -> match.group(1))
        .toList();
  }

  private static Request onDemand(Request request) {
    Request.Builder builder = request.toBuilder();
    builder.label = new Label(request.label().name(), null, List.of(), Label.ON_DEMAND, List.of());
    return builder.build(request.span());
  }
}
