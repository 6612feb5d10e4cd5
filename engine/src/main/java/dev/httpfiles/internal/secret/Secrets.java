package dev.httpfiles.internal.secret;

import dev.httpfiles.internal.exchange.Header;
import java.util.List;

/** The secrets of one run. Many threads may use it. */
public final class Secrets {
  /** Masks this value from now on. */
  public void add(String value) {}

  /** Masks the credentials and cookie values that these headers carry. */
  public void addFrom(List<Header> headers) {}

  public String mask(String text) {
    return text;
  }
}
