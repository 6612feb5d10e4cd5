/** Predicates as Hamcrest matchers, and the words for how a value misses one. */
@NullMarked
package dev.httpfiles.internal.eval.predicate;

import org.jspecify.annotations.NullMarked;
