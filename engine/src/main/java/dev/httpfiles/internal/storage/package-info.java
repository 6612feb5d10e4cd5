/**
 * Reading text as people save it, keeping reads and writes under a root, and writing files that
 * survive a kill.
 */
@NullMarked
package dev.httpfiles.internal.storage;

import org.jspecify.annotations.NullMarked;
