/**
 * What a request file says, whatever its dialect: immutable records, each with its place in the
 * source.
 */
@NullMarked
package dev.httpfiles.internal.model;

import org.jspecify.annotations.NullMarked;
