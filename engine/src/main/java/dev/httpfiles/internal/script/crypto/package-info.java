/** Keys and signatures for scripts, from the JDK's providers. */
@NullMarked
package dev.httpfiles.internal.script.crypto;

import org.jspecify.annotations.NullMarked;
