/** What running a file gave: outcomes as values, for JUnit and the reports to read. */
@NullMarked
package dev.httpfiles.internal.result;

import org.jspecify.annotations.NullMarked;
