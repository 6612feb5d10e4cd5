/**
 * The JUnit Platform engine: selectors become a tree of folders, files and requests, and results
 * become the platform's events.
 */
@NullMarked
package dev.httpfiles.internal.junit;

import org.jspecify.annotations.NullMarked;
