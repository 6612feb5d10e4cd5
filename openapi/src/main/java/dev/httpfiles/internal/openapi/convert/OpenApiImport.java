package dev.httpfiles.internal.openapi.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Body;
import dev.httpfiles.internal.model.Check;
import dev.httpfiles.internal.model.Definition;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Field;
import dev.httpfiles.internal.model.Label;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Option;
import dev.httpfiles.internal.model.OptionName;
import dev.httpfiles.internal.model.Predicate;
import dev.httpfiles.internal.model.PredicateKind;
import dev.httpfiles.internal.model.Query;
import dev.httpfiles.internal.model.QueryKind;
import dev.httpfiles.internal.model.Request;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Step;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.openapi.document.Description;
import dev.httpfiles.internal.openapi.document.Description.Operation;
import dev.httpfiles.internal.openapi.document.Documents;
import dev.httpfiles.internal.openapi.document.Element;
import dev.httpfiles.internal.openapi.document.Shape;
import dev.httpfiles.internal.openapi.document.Trees;
import dev.httpfiles.internal.storage.FileRoot;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Source;
import dev.httpfiles.internal.syntax.Span;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Makes a request with examples and a check of its status for each operation of a description. */
public final class OpenApiImport {
  private static final Pattern MARK =
      Pattern.compile(
          "(?m)^[\"']?(?:openapi|swagger)[\"']?\\s*+:\\s*+[\"']?\\d|\"(?:openapi|swagger)\"\\s*+:\\s*+\"\\d");

  private final Description description;
  private final Span span;
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Diagnostic> notes = new LinkedHashMap<>();

  private OpenApiImport(Description description) {
    this.description = description;
    span = description.root().span("");
  }

  /** Whether the text looks like a description, of any version. */
  public static boolean recognizes(Source source) {
    return MARK.matcher(source.text()).find();
  }

  /**
   * What cannot be read is an error of the file, and what does not carry over is a loss. References
   * may lead to files under the working folder or, if it is elsewhere, under the description's own.
   */
  public static RequestFile read(Source source, Limits limits, Consumer<Diagnostic> losses) {
    Path here = Path.of("").toAbsolutePath();
    Path own = new FileRoot(here, here).folderOf(source).normalize();
    FileRoot root = new FileRoot(own.startsWith(here) ? here : own, here);
    try {
      return new OpenApiImport(
              Description.read(
                  source,
                  new Documents(
                      (folder, name) -> root.resolve(folder, name, source.span(0, 0)), limits)))
          .file(losses);
    } catch (DiagnosticException unreadable) {
      return RequestFile.unreadable(source, "openapi", unreadable.diagnostic());
    }
  }

  private RequestFile file(Consumer<Diagnostic> losses) {
    List<Step> requests = new ArrayList<>();
    for (Operation operation : description.operations()) {
      requests.add(request(operation));
    }
    if (description.root().has("webhooks")) {
      note("webhooks are requests that the server sends, and are left out", "webhooks");
    }
    List<Definition> definitions =
        variables.entrySet().stream()
            .map(variable -> new Definition(variable.getKey(), text(variable.getValue()), span))
            .toList();
    notes.values().forEach(losses);
    return new RequestFile(
        span.source(), "openapi", List.of(), definitions, List.of(), requests, List.of());
  }

  private Request request(Operation operation) {
    Element element = operation.element();
    Request.Builder request = new Request.Builder(text(operation.method()), url(operation));
    String name =
        unused(
            identifier(
                element.has("operationId")
                    ? element.text("operationId")
                    : operation.name().toLowerCase(Locale.ROOT)),
            names::add);
    List<String> tags =
        element.get("tags").json().valueStream().map(tag -> identifier(tag.asText())).toList();
    request.label =
        new Label(
            name,
            element.text("summary").lines().map(String::strip).findFirst().orElse(null),
            tags,
            null,
            List.of());
    for (Element parameter : operation.parameters()) {
      List<Field> into =
          switch (parameter.text("in")) {
            case "query" -> request.query;
            case "header" -> request.headers;
            case "cookie" -> request.cookies;
            default -> null;
          };
      if (into != null && (parameter.flag("required") || Examples.given(parameter).isPresent())) {
        ParameterTexts.of(parameter)
            .forEach(field -> into.add(field(field.name(), text(field.value()))));
      }
    }
    security(element.has("security") ? element : description.root(), request);
    element.get("requestBody").resolved().get("content").members().entrySet().stream()
        .min(
            Comparator.comparing(
                media ->
                    !media.getKey().contains("json") ? media.getKey().contains("form") ? 1 : 2 : 0))
        .ifPresent(media -> body(media.getKey(), media.getValue(), request));
    status(operation, request);
    if (element.has("callbacks")) {
      note("callbacks are requests that the server sends, and are left out", "callbacks");
    }
    return request.build(span);
  }

  private Template url(Operation operation) {
    String server = description.servers(operation).stream().findFirst().orElse("");
    if (!server.contains("://")) {
      note("the description names no host, so baseUrl is on localhost:8080", "servers");
      server =
          server.startsWith("//")
              ? "https:" + server
              : "http://localhost:8080"
                  + (server.isEmpty() || server.startsWith("/") ? "" : "/")
                  + server;
    }
    List<Template.Part> parts = new ArrayList<>(List.of(define("baseUrl", server)));
    String[] pieces = operation.path().split("[{}]", -1);
    for (int i = 0; i < pieces.length; i++) {
      String piece = pieces[i];
      if (i % 2 == 1) {
        String value =
            operation.parameters().stream()
                .filter(
                    parameter ->
                        parameter.text("in").equals("path") && parameter.text("name").equals(piece))
                .findFirst()
                .map(
                    parameter ->
                        ParameterTexts.inPath(
                            parameter, each -> URLEncoder.encode(each, UTF_8).replace("+", "%20")))
                .filter(example -> !example.isEmpty())
                .orElse("1");
        parts.add(define(piece, value));
      } else if (!piece.isEmpty()) {
        parts.add(new Template.Text(piece.replace(" ", "%20")));
      }
    }
    return new Template(parts, span);
  }

  private void security(Element holder, Request.Builder request) {
    for (String name :
        holder.get("security").items().stream()
            .findFirst()
            .map(first -> first.members().keySet())
            .orElse(Set.of())) {
      Element scheme =
          description.root().get("components").get("securitySchemes").get(name).resolved();
      String kind =
          scheme
              .text(scheme.text("type").equals("http") ? "scheme" : "type")
              .toLowerCase(Locale.ROOT);
      switch (kind) {
        case "apikey" ->
            (scheme.text("in").equals("query")
                    ? request.query
                    : scheme.text("in").equals("cookie") ? request.cookies : request.headers)
                .add(
                    field(
                        scheme.text("name"),
                        new Template(List.of(credential(identifier(name))), span)));
        case "basic", "digest" -> {
          request.options.add(
              new Option(
                  OptionName.USER,
                  new Template(
                      List.of(credential("user"), new Template.Text(":"), credential("password")),
                      span),
                  span));
          if (kind.equals("digest")) {
            request.options.add(Option.of(OptionName.DIGEST, Value.of(true), span));
          }
        }
        case "bearer", "oauth2", "openidconnect" ->
            request.headers.add(
                field(
                    "Authorization",
                    new Template(
                        List.of(new Template.Text("Bearer "), credential("token")), span)));
        default -> note("the security scheme " + name + " is left out", name);
      }
    }
  }

  private void body(String type, Element media, Request.Builder request) {
    JsonNode example = Examples.of(media);
    Shape shape = Shape.of(media.get("schema"));
    if (type.startsWith("multipart/") && example.isObject()) {
      request.body =
          new Body.Multipart(
              example
                  .propertyStream()
                  .map(
                      member -> {
                        Shape part = shape.member(member.getKey());
                        return new Body.Part(
                            text(member.getKey()),
                            part.isBinary() || part.items().isBinary()
                                ? upload(member.getKey())
                                : text(ParameterTexts.plain(member.getValue())),
                            null,
                            null,
                            span);
                      })
                  .toList(),
              span);
    } else if (type.startsWith("application/x-www-form-urlencoded") && example.isObject()) {
      request.body =
          new Body.Form(
              example
                  .propertyStream()
                  .flatMap(
                      member -> ParameterTexts.inForm(member.getKey(), member.getValue()).stream())
                  .map(each -> field(each.name(), text(each.value())))
                  .toList(),
              span);
    } else {
      boolean binary =
          shape.isBinary() || type.startsWith("image/") || type.endsWith("octet-stream");
      boolean json = !binary && (type.contains("json") || type.equals("*/*"));
      if (!binary && !json && example.isContainerNode()) {
        note("a body of type " + type + " has no example as text, and is left out", type);
        return;
      }
      request.headers.add(
          field(
              "Content-Type",
              text(
                  !type.contains("*")
                      ? type
                      : json
                          ? "application/json"
                          : type.replace("*/*", "application/*").replace("*", "octet-stream"))));
      request.body =
          new Body.Content(
              List.of(
                  binary
                      ? upload("body")
                      : text(json ? Json.pretty(Trees.value(example)) : example.asText())),
              null,
              span);
    }
  }

  /** The lowest status that is no error, or the lowest such range. */
  private void status(Operation operation, Request.Builder request) {
    String key =
        operation.responses().keySet().stream()
            .filter(status -> status.matches("[23](\\d\\d|XX|xx)"))
            .sorted()
            .findFirst()
            .orElse("");
    if (key.isEmpty()) {
      request.after.add(status(PredicateKind.LESS, 400));
    } else if (Character.isDigit(key.charAt(1))) {
      request.after.add(status(PredicateKind.EQUAL, Integer.parseInt(key)));
    } else {
      int hundreds = 100 * (key.charAt(0) - '0');
      request.after.addAll(
          List.of(
              status(PredicateKind.GREATER_OR_EQUAL, hundreds),
              status(PredicateKind.LESS, hundreds + 100)));
    }
    if (key.startsWith("3")) {
      request.options.add(Option.of(OptionName.LOCATION, Value.of(false), span));
    }
  }

  private Check status(PredicateKind kind, int status) {
    return new Check(
        new Query(QueryKind.STATUS, List.of(), span),
        new Predicate(kind, false, List.of(new Expression.Literal(Value.of(status), span)), span),
        kind == PredicateKind.EQUAL,
        span);
  }

  private Expression upload(String name) {
    String file = identifier(name) + ".bin";
    note("a request sends the file " + file + ", which you must supply", name);
    return new Expression.FileContent(text(file), null, span);
  }

  private Template.Part credential(String name) {
    note(
        "give the credential " + name + ", as with --secret " + name + "=VALUE", "securitySchemes");
    return slot(name);
  }

  /** A variable with this value, under the wanted name or a numbered one. */
  private Template.Part define(String wanted, String value) {
    return slot(
        unused(
            identifier(wanted),
            name ->
                !List.of("token", "user", "password").contains(name)
                    && variables.computeIfAbsent(name, free -> value).equals(value)));
  }

  private Template.Part slot(String name) {
    return new Template.Slot(new Expression.Variable(name, span), Template.Encoding.RAW);
  }

  private static String unused(String wanted, java.util.function.Predicate<String> claim) {
    String name = wanted;
    for (int number = 2; !claim.test(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  private static String identifier(String text) {
    String name = text.replaceAll("[^A-Za-z0-9]++", "_").replaceAll("^_|_$", "");
    return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "n" + name : name;
  }

  private void note(String message, String near) {
    notes.computeIfAbsent(
        message, first -> Diagnostic.warning(message, description.root().span(near), null));
  }

  private Field field(String name, Template value) {
    return new Field(text(name), value, span);
  }

  private Template text(String text) {
    return Template.of(text, span);
  }
}
