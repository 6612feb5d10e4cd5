package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;
import java.util.List;

/** Turns one value into another. */
public record Filter(FilterKind kind, List<Expression> arguments, Span span) {}
