/** Finds the request files that a command line names, and the tests in them that it selects. */
@NullMarked
package dev.httpfiles.internal.cli.input;

import org.jspecify.annotations.NullMarked;
