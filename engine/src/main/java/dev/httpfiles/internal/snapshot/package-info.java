/** Compares a response with a stored one, and stores it when asked to. */
@NullMarked
package dev.httpfiles.internal.snapshot;

import org.jspecify.annotations.NullMarked;
