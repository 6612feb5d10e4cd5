package dev.httpfiles.internal.script.javascript.calls;

import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.json.PlainValues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the answer to a host call as a letter for its kind, and then its text. */
public final class Replies {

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
    List<List<String>> large = LargeIntegerPaths.in(json);
    return large.isEmpty()
        ? "j" + json
        : "J" + Json.write(PlainValues.fromJava(large)) + "\n" + json;
  }

  /** A negative number stands for a mistake of the script's, which has no diagnostic. */
  public static String failure(String message, int refusal) {
    return "![" + Json.quote(message) + "," + (refusal < 0 ? "null" : refusal) + "]";
  }
}
