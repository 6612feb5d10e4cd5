/** Queries, which read a part of an exchange. */
@NullMarked
package dev.httpfiles.internal.eval.query;

import org.jspecify.annotations.NullMarked;
