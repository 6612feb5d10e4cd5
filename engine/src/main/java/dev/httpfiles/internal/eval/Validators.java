package dev.httpfiles.internal.eval;

import dev.httpfiles.internal.eval.date.ChronoWriter;
import dev.httpfiles.internal.eval.function.Functions;
import dev.httpfiles.internal.eval.jsonpath.JsonPath;
import dev.httpfiles.internal.eval.regex.Regex;
import dev.httpfiles.internal.eval.value.Charsets;
import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.eval.value.Texts;
import dev.httpfiles.internal.eval.xpath.Markup;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Predicate;
import dev.httpfiles.internal.model.PredicateKind;
import dev.httpfiles.internal.model.Query;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds what is wrong with one node of a file whatever the server answers. Nothing is read or sent,
 * and arguments with placeholders are passed over.
 */
public final class Validators {
  private Validators() {}

  /**
   * A constant JSONPath, XPath, regex, charset or date format of this query or filter that is not
   * valid.
   */
  public static List<Diagnostic> problems(Expression expression) {
    if (expression instanceof Query query) {
      return switch (query.kind()) {
        case JSONPATH -> first(query.arguments(), JsonPath::ofCheck);
        case LOOSE_JSONPATH -> first(query.arguments(), JsonPath::loose);
        case XPATH, XPATH_TEXT -> first(query.arguments(), Markup::check);
        case REGEX -> first(query.arguments(), Regex::of);
        default -> List.of();
      };
    }
    if (!(expression instanceof Expression.Filtered filtered)) {
      return List.of();
    }
    List<Expression> arguments = filtered.filter().arguments();
    return switch (filtered.filter().kind()) {
      case JSONPATH -> first(arguments, JsonPath::ofCheck);
      case XPATH -> first(arguments, Markup::check);
      case REGEX, REPLACE_REGEX -> first(arguments, Regex::of);
      case TO_DATE, DATE_FORMAT -> first(arguments, ChronoWriter::check);
      case CHARSET_DECODE, CHARSET_ENCODE -> first(arguments, Charsets::named);
      default -> List.of();
    };
  }

  public static List<Diagnostic> problems(Predicate predicate) {
    return predicate.kind() == PredicateKind.MATCHES
        ? first(predicate.arguments(), Regex::of)
        : List.of();
  }

  /**
   * The error for a call, if no built-in function has its name. Java code, the environment or the
   * runner may still give one.
   */
  public static List<Diagnostic> unknownFunction(Expression.Call call) {
    return attempt(Functions::check, call.name(), call.span());
  }

  private static List<Diagnostic> first(List<Expression> arguments, Consumer<String> compile) {
    Expression argument = arguments.get(0);
    Optional<String> text =
        argument instanceof Template template
            ? template.constant()
            : argument instanceof Expression.Literal literal
                ? Optional.of(Texts.of(literal.value()))
                : Optional.empty();
    return text.map(constant -> attempt(compile, constant, argument.span())).orElse(List.of());
  }

  private static List<Diagnostic> attempt(Consumer<String> compile, String text, Span at) {
    try {
      compile.accept(text);
      return List.of();
    } catch (Fault fault) {
      return List.of(fault.diagnostic(at));
    }
  }
}
