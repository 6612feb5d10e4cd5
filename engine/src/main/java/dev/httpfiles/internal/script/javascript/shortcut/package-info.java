/**
 * Runs the commonest scripts, which set variables and make checks that hold, without starting the
 * engine. It gives up on anything else, a failure included, and has then changed nothing.
 */
@NullMarked
package dev.httpfiles.internal.script.javascript.shortcut;

import org.jspecify.annotations.NullMarked;
