/** Prepares a script's text for the engine, and maps the engine's positions back to the file. */
@NullMarked
package dev.httpfiles.internal.script.javascript.source;

import org.jspecify.annotations.NullMarked;
