/** Turns results into text for people and files for tools, with the secrets masked. */
@NullMarked
package dev.httpfiles.internal.report;

import org.jspecify.annotations.NullMarked;
