package dev.httpfiles.internal.format.http;

import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Field;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads header lines, and looks headers up by name. */
final class Headers {
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~{}-]++\\h*+:(?!//)");
  private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]*+");

  private Headers() {}

  static boolean isHeader(Span line) {
    return NAME.matcher(line.text()).lookingAt();
  }

  static void read(Span line, Placeholders placeholders, List<Field> headers) {
    int colon = line.text().indexOf(':');
    if (colon <= 0) {
      throw new DiagnosticException(
          "expected a header, as Name: value",
          line,
          "add the colon, or put an empty line above this one if it is the body");
    }
    Template name = placeholders.closedTemplate(Spans.trim(Spans.slice(line, 0, colon)));
    if (Spans.startsWith(Spans.from(line, colon), "://")
        || name.parts().stream()
            .anyMatch(
                part ->
                    part instanceof Template.Text text && !TOKEN.matcher(text.value()).matches())) {
      throw new DiagnosticException(
          "this is not the name of a header",
          name.span(),
          "put an empty line above the body, or ### above a new request");
    }
    Span written = Spans.after(line, colon + 1);
    Templates value = new Templates();
    for (Span folded : Spans.lines(written)) {
      value.add(value.isEmpty() ? "" : " ").add(placeholders.closedTemplate(Spans.trim(folded)));
    }
    add(headers, new Field(name, BareFunctions.IN_VALUE.read(value.take(written)), line));
  }

  /** As in the editors, cookies go in one header, and the length is that of the real body. */
  static void add(List<Field> headers, Field header) {
    if (isNamed(header, "Content-Length")) {
      return;
    }
    if (isNamed(header, "Authorization")
        && header.value() instanceof Template value
        && Templates.head(value).regionMatches(true, 0, "COGNITO ", 0, 8)) {
      throw new DiagnosticException(
          "signing in to AWS Cognito is not supported",
          header.name().span(),
          "get the token with a request of its own, and send it as Bearer");
    }
    Field earlier = isNamed(header, "Cookie") ? find(headers, "Cookie").orElse(null) : null;
    if (earlier == null) {
      headers.add(header);
      return;
    }
    Template both =
        new Templates()
            .add(earlier.value())
            .add("; ")
            .add(header.value())
            .take(earlier.value().span());
    headers.set(headers.indexOf(earlier), new Field(earlier.name(), both, earlier.span()));
  }

  static void addIfAbsent(List<Field> headers, String name, Expression value) {
    if (find(headers, name).isEmpty()) {
      headers.add(new Field(Template.of(name, value.span()), value, value.span()));
    }
  }

  static Optional<Field> find(List<Field> headers, String name) {
    return headers.stream().filter(header -> isNamed(header, name)).findFirst();
  }

  static void remove(List<Field> headers, String name) {
    headers.removeIf(header -> isNamed(header, name));
  }

  static boolean isNamed(Field header, String name) {
    return header.name().constant().orElse("").equalsIgnoreCase(name);
  }
}
