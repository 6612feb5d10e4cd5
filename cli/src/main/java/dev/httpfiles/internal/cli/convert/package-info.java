/**
 * The convert command. A reader makes the model of a file, {@code Scenario} reduces it to a list of
 * plain requests, and a writer spells those.
 */
@NullMarked
package dev.httpfiles.internal.cli.convert;

import org.jspecify.annotations.NullMarked;
