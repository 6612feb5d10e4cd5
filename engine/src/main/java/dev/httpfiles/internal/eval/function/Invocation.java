package dev.httpfiles.internal.eval.function;

import dev.httpfiles.internal.eval.value.Arguments;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.Source;
import java.util.Optional;
import java.util.function.Function;

/** One call of a function, with the variables and the files near it that it may read. */
public record Invocation(
    Arguments arguments,
    Function<String, Optional<Value>> variables,
    Function<String, Optional<Source>> nearbyFiles) {
  String name() {
    return arguments.owner();
  }
}
