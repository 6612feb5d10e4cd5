package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;

/**
 * An assertion. When a gate fails, the steps after it are not run, as they would only add noise.
 */
public record Check(Expression subject, Predicate predicate, boolean gate, Span span)
    implements Step {}
