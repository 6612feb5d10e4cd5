/** Text with positions: sources, spans, diagnostics and a cursor for parsers. */
@NullMarked
package dev.httpfiles.internal.syntax;

import org.jspecify.annotations.NullMarked;
