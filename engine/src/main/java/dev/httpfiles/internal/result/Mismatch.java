package dev.httpfiles.internal.result;

import dev.httpfiles.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A check that failed. Expected and actual are set where a diff of them helps. */
public record Mismatch(
    String message, Span span, @Nullable String expected, @Nullable String actual) {}
