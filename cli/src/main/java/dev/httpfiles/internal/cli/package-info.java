/** The command line: its entry point, and what its commands share. */
@NullMarked
package dev.httpfiles.internal.cli;

import org.jspecify.annotations.NullMarked;
