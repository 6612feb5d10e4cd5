package dev.httpfiles.internal.storage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code .env} files as the dotenv libraries do. A line that defines nothing is passed over,
 * and the last value of a name counts.
 */
public final class DotEnv {
  private static final Pattern NAME =
      Pattern.compile("\\h*+(?:export\\h++(?![=:]))?([\\p{L}\\p{N}_.-]++)\\h*+(?:=|:(?=\\h))\\h*+");

  private DotEnv() {}

  public static Map<String, String> parse(String file) {
    String text = file.replace("\r\n", "\n").replace('\r', '\n') + "\n";
    Map<String, String> values = new LinkedHashMap<>();
    Matcher name = NAME.matcher(text);
    for (int at = 0; at < text.length(); at = text.indexOf('\n', at) + 1) {
      if (!name.region(at, text.length()).lookingAt()) {
        continue;
      }
      int start = name.end();
      int close = closingQuote(text, start);
      at = close < 0 ? start : close;
      values.put(
          name.group(1),
          close < 0
              ? bare(text, start)
              : text.charAt(start) == '"'
                  ? unescaped(text.substring(start + 1, close))
                  : text.substring(start + 1, close));
    }
    return values;
  }

  /** Where the quoted value that starts here ends, perhaps on a later line; -1 if it is not one. */
  private static int closingQuote(String text, int start) {
    char quote = text.charAt(start);
    if ("\"'`".indexOf(quote) < 0) {
      return -1;
    }
    int close = text.indexOf(quote, start + 1);
    while (close >= 0 && text.charAt(close - 1) == '\\' && text.charAt(close + 1) != '\n') {
      close = text.indexOf(quote, close + 1);
    }
    return close >= 0 && bare(text, close + 1).isEmpty() ? close : -1;
  }

  /** The rest of the line, without a comment or the space at its end. */
  private static String bare(String text, int start) {
    int end = start;
    while (text.charAt(end) != '\n' && text.charAt(end) != '#') {
      end++;
    }
    while (end > start
        && (Character.isWhitespace(text.charAt(end - 1))
            || Character.isSpaceChar(text.charAt(end - 1)))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static String unescaped(String value) {
    return value.replace("\\n", "\n").replace("\\r", "\r");
  }
}
