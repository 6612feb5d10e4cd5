package dev.httpfiles.internal.model;

import dev.httpfiles.internal.syntax.Span;

/** A header, parameter, cookie or member: a name and its value. */
public record Field(Template name, Expression value, Span span) {}
