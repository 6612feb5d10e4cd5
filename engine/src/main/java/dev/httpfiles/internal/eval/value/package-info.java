/**
 * What queries, filters, predicates and functions share: how values compare, read and show, and how
 * evaluation fails.
 */
@NullMarked
package dev.httpfiles.internal.eval.value;

import org.jspecify.annotations.NullMarked;
