/**
 * JSON text to values and back with every digit kept, and values to plain Java objects and back.
 */
@NullMarked
package dev.httpfiles.internal.json;

import org.jspecify.annotations.NullMarked;
