/** Filters, which turn one value into another. */
@NullMarked
package dev.httpfiles.internal.eval.filter;

import org.jspecify.annotations.NullMarked;
