/** The public API's implementation, over the runner. */
@NullMarked
package dev.httpfiles.internal.api;

import org.jspecify.annotations.NullMarked;
