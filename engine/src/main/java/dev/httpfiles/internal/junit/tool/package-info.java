/**
 * What Surefire, Failsafe and Gradle need from an engine whose tests are not classes. Every
 * workaround for a build tool is here, and says what breaks without it.
 */
@NullMarked
package dev.httpfiles.internal.junit.tool;

import org.jspecify.annotations.NullMarked;
