/**
 * The public API of httpfiles: hooks into a build's run, and a runner for Java code. Every other
 * package is internal, and may change in any release.
 */
@NullMarked
package dev.httpfiles;

import org.jspecify.annotations.NullMarked;
