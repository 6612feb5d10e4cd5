/**
 * The settings. Each has one definition, which serves junit-platform.properties, system properties,
 * the command line and the docs.
 */
@NullMarked
package dev.httpfiles.internal.settings;

import org.jspecify.annotations.NullMarked;
