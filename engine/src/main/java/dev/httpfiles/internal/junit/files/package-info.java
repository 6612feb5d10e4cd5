/**
 * Where a project's request files are, on the classpath and off it, and which of them its settings
 * ask for.
 */
@NullMarked
package dev.httpfiles.internal.junit.files;

import org.jspecify.annotations.NullMarked;
