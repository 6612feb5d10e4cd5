/** What a script may reach, and the service that a script language implements. */
@NullMarked
package dev.httpfiles.internal.script;

import org.jspecify.annotations.NullMarked;
