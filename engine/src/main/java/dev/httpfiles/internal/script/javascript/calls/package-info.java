/** The Java half of the objects that scripts use, one class for each family. */
@NullMarked
package dev.httpfiles.internal.script.javascript.calls;

import org.jspecify.annotations.NullMarked;
