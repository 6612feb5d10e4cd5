package dev.httpfiles.internal.junit.tool;

import java.util.regex.Pattern;

/** Globs over names with forward slashes, the same on every system. */
public final class NameGlob {
  private NameGlob() {}

  /** Knows {@code *}, {@code **}, {@code ?} and <code>{a,b}</code>. */
  public static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder();
    int open = 0;
    for (int at = 0; at < glob.length(); at++) {
      char next = glob.charAt(at);
      if (glob.startsWith("**/", at)) {
        regex.append("(?:.*/)?");
        at += 2;
      } else if (glob.startsWith("**", at)) {
        regex.append(".*");
        at++;
      } else if (next == '*' || next == '?') {
        regex.append(next == '*' ? "[^/]*" : "[^/]");
      } else if (next == '{' && glob.indexOf('}', at) > 0) {
        regex.append("(?:");
        open++;
      } else if (open > 0 && next == ',') {
        regex.append('|');
      } else if (open > 0 && next == '}') {
        regex.append(')');
        open--;
      } else {
        regex.append(next < 128 && !Character.isLetterOrDigit(next) ? "\\" : "").append(next);
      }
    }
    return Pattern.compile(regex + ")".repeat(open));
  }
}
