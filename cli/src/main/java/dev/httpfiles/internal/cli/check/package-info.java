/** Finds the faults of request files without sending anything. */
@NullMarked
package dev.httpfiles.internal.cli.check;

import org.jspecify.annotations.NullMarked;
