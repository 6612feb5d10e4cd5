package dev.httpfiles.internal.wire;

import dev.httpfiles.internal.exchange.Cookie;
import java.util.List;

/** The cookies of one file, by RFC 6265. Many threads may use it. */
public final class CookieJar {
  public CookieJar(List<Cookie> initial) {}

  public List<Cookie> cookies() {
    return List.of();
  }

  /** Adds a cookie in place of any with its domain, path and name. */
  public void add(Cookie cookie) {}

  public void clear() {}
}
