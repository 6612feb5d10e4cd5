/** Knows a run's secrets, and masks them in every form that they take in output. */
@NullMarked
package dev.httpfiles.internal.secret;

import org.jspecify.annotations.NullMarked;
