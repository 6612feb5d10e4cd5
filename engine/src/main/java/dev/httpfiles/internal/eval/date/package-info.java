/**
 * Dates as text, by the formats of Rust's chrono and of Day.js. Names are English whatever the
 * locale.
 */
@NullMarked
package dev.httpfiles.internal.eval.date;

import org.jspecify.annotations.NullMarked;
