/** XPath 1.0 by the JDK, over XML with no external entities and over HTML as it is found. */
@NullMarked
package dev.httpfiles.internal.eval.xpath;

import org.jspecify.annotations.NullMarked;
