/**
 * JavaScript on QuickJS, which runs as WebAssembly compiled to JVM bytecode. A script has its own
 * memory and reaches the outside through the host calls alone.
 */
@NullMarked
package dev.httpfiles.internal.script.javascript;

import org.jspecify.annotations.NullMarked;
