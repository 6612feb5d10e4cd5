package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;
import java.util.List;

/** Reads a part of the exchange in hand. */
public record Query(QueryKind kind, List<Expression> arguments, Span span) implements Expression {}
