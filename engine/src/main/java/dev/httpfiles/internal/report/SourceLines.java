package dev.httpfiles.internal.report;

import dev.httpfiles.internal.exchange.Header;
import java.util.List;

/** Finds the credentials that a request file spells out, as it may be quoted without being sent. */
final class SourceLines {
  private SourceLines() {}

  /** The header that a line gives without placeholders, if it looks like one. */
  static List<Header> literalHeader(String line) {
    int colon = line.indexOf(':');
    if (colon < 0 || line.contains("{{")) {
      return List.of();
    }
    String name = line.substring(0, colon).strip();
    // A header that was commented out still holds its token.
    return List.of(
        new Header(
            name.substring(Math.max(name.lastIndexOf(' '), name.lastIndexOf('#')) + 1),
            line.substring(colon + 1).strip()));
  }
}
