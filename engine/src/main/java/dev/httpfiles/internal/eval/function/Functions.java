package dev.httpfiles.internal.eval.function;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.model.Value;
import java.time.Instant;
import java.util.UUID;

/** The built-in functions by name. */
public final class Functions {
  private Functions() {}

  public static Value call(Invocation call) {
    return switch (call.name()) {
      case "newUuid", "$guid", "$uuid", "$random.uuid" -> Value.of(UUID.randomUUID().toString());
      case "newDate" -> new Value.Date(Instant.now());
      case "$timestamp" -> Value.of(Instant.now().getEpochSecond());
      default -> throw Fault.inFile("there is no function " + call.name(), null);
    };
  }
}
