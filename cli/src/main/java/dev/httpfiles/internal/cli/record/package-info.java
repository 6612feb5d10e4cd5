/** Records the requests that a client sends, as a request file that passes when it is run. */
@NullMarked
package dev.httpfiles.internal.cli.record;

import org.jspecify.annotations.NullMarked;
