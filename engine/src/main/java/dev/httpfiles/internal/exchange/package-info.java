/** What went over the wire, as immutable records that evaluation and reports read. */
@NullMarked
package dev.httpfiles.internal.exchange;

import org.jspecify.annotations.NullMarked;
