/**
 * Containers that the settings declare. Only {@link dev.httpfiles.internal.junit.container.Docker}
 * and what it calls need Testcontainers.
 */
@NullMarked
package dev.httpfiles.internal.junit.container;

import org.jspecify.annotations.NullMarked;
