package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;

/** A variable that a file or an environment declares. Its value is evaluated at each use. */
public record Definition(String name, Expression value, Span span) {}
