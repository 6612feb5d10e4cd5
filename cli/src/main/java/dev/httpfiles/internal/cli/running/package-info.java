/** The commands that run files, and all that they print. */
@NullMarked
package dev.httpfiles.internal.cli.running;

import org.jspecify.annotations.NullMarked;
