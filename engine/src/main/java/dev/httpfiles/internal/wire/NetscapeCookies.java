package dev.httpfiles.internal.wire;

import dev.httpfiles.internal.exchange.Cookie;
import dev.httpfiles.internal.syntax.Span;
import java.util.List;

/** The cookie file format of curl and Hurl. */
public final class NetscapeCookies {
  private NetscapeCookies() {}

  /** Reads the lines of the span. A broken line throws {@link DiagnosticException}. */
  public static List<Cookie> parse(Span text) {
    throw new UnsupportedOperationException();
  }

  public static String write(List<Cookie> cookies) {
    throw new UnsupportedOperationException();
  }
}
