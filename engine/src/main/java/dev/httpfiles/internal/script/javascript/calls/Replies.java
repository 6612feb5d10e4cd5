package dev.httpfiles.internal.script.javascript.calls;

import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.json.PlainValues;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the answer to a host call as a letter for its kind, and then its text. */
public final class Replies {
  /** Every integer of fewer digits fits a double. */
  private static final int LONG_INTEGER = 16;

  /** JSON that is passed on without being parsed here. */
  record JsonText(String text) {}

  private Replies() {}

  public static String encode(@Nullable Object answer) {
    if (answer instanceof Optional<?> optional) {
      return encode(optional.orElse(null));
    }
    if (answer instanceof String text) {
      return "t" + text;
    }
    if (answer instanceof byte[] bytes) {
      return "b" + Arrays.toString(bytes);
    }
    String json =
        answer instanceof JsonText given ? given.text() : Json.write(PlainValues.fromJava(answer));
    return (mayHaveLongInteger(json) ? "J" : "j") + json;
  }

  /** A negative number stands for a mistake of the script's, which has no diagnostic. */
  public static String failure(String message, int refusal) {
    return "![" + Json.quote(message) + "," + (refusal < 0 ? "null" : refusal) + "]";
  }

  static boolean mayHaveLongInteger(String json) {
    int digits = 0;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      digits = c >= '0' && c <= '9' ? digits + 1 : 0;
      if (digits == LONG_INTEGER && (i < digits || "\".".indexOf(json.charAt(i - digits)) < 0)) {
        return true;
      }
    }
    return false;
  }
}
