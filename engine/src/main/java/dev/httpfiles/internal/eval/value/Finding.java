package dev.httpfiles.internal.eval.value;

import dev.httpfiles.internal.model.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value or, where there is none, the reason, which is worked out only if someone asks. */
public record Finding(@Nullable Value value, @Nullable Supplier<String> reason) {
  public static Finding of(Value value) {
    return new Finding(value, null);
  }

  public static Finding of(String text) {
    return of(Value.of(text));
  }

  public static Finding none(Supplier<String> reason) {
    return new Finding(null, reason);
  }

  /** The reason in brackets after a space, or empty text. */
  public String aside() {
    return reason == null ? "" : " (" + reason.get() + ")";
  }
}
