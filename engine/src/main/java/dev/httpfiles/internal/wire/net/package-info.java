/**
 * Gets bytes to a server and back: URLs, addresses, proxies, and sockets that keep to a deadline.
 */
@NullMarked
package dev.httpfiles.internal.wire.net;

import org.jspecify.annotations.NullMarked;
