package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;
import java.util.List;

/** What a check asks of a value. */
public record Predicate(
    PredicateKind kind, boolean negated, List<Expression> arguments, Span span) {}
