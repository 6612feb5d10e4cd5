/**
 * Runs files: order, dependencies, retries and conditions. It never asks which dialect a file was
 * in.
 */
@NullMarked
package dev.httpfiles.internal.run;

import org.jspecify.annotations.NullMarked;
