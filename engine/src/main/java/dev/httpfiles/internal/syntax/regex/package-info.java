/**
 * Reads the syntax of Rust's regex crate, for parsers that refuse a bad regex and for the checks
 * that run one.
 */
@NullMarked
package dev.httpfiles.internal.syntax.regex;

import org.jspecify.annotations.NullMarked;
