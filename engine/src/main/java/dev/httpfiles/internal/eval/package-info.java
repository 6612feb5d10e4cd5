/** Gives expressions their values, and judges checks with Hamcrest matchers. */
@NullMarked
package dev.httpfiles.internal.eval;

import org.jspecify.annotations.NullMarked;
