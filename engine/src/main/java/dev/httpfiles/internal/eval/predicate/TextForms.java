package dev.httpfiles.internal.eval.predicate;

import java.util.regex.Pattern;

/** Tells addresses and UUIDs by their text alone; nothing is looked up. */
final class TextForms {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
  private static final Pattern GROUPS =
      Pattern.compile("\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4}){0,7}");
  private static final String HYPHENATED = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
  private static final Pattern UUID_FORMS =
      Pattern.compile("\\p{XDigit}{32}|(?:urn:uuid:)?" + HYPHENATED + "|\\{" + HYPHENATED + "}");

  private TextForms() {}

  static boolean isIpv4(String text) {
    return IPV4.matcher(text).matches();
  }

  static boolean isUuid(String text) {
    return UUID_FORMS.matcher(text).matches();
  }

  static boolean isIpv6(String text) {
    int tail = text.lastIndexOf(':') + 1;
    String[] halves =
        (isIpv4(text.substring(tail)) ? text.substring(0, tail) + "0:0" : text).split("::", 3);
    int groups = 0;
    for (String half : halves) {
      if (!half.isEmpty() && !GROUPS.matcher(half).matches()) {
        return false;
      }
      groups += half.isEmpty() ? 0 : half.split(":").length;
    }
    return halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8;
  }
}
