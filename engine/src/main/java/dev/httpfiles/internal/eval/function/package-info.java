/** The built-in template functions of every dialect. */
@NullMarked
package dev.httpfiles.internal.eval.function;

import org.jspecify.annotations.NullMarked;
