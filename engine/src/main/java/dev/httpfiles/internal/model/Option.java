package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;

/** An option as a file gives it. The value is of the option's type, or text that spells one. */
public record Option(OptionName name, Expression value, Span span) {
  public static Option of(OptionName name, Value value, Span span) {
    return new Option(name, new Expression.Literal(value, span), span);
  }
}
