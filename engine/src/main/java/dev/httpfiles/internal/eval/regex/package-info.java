/**
 * Regular expressions that mean what they mean in Rust's regex crate, run by the JDK within a time
 * limit.
 */
@NullMarked
package dev.httpfiles.internal.eval.regex;

import org.jspecify.annotations.NullMarked;
