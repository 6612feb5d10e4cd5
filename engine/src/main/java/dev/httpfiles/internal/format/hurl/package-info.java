/** The parser of Hurl files. */
@NullMarked
package dev.httpfiles.internal.format.hurl;

import org.jspecify.annotations.NullMarked;
