/** JSONPath as RFC 9535 has it, over values, and the looser paths that editors take. */
@NullMarked
package dev.httpfiles.internal.eval.jsonpath;

import org.jspecify.annotations.NullMarked;
