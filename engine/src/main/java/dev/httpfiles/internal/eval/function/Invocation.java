package dev.httpfiles.internal.eval.function;

import dev.httpfiles.internal.eval.value.Arguments;
import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.eval.value.Numbers;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.Source;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One call of a function, with the variables and the files near it that it may read.
 *
 * @param environment the name of the selected environment, if there is one
 */
public record Invocation(
    Arguments arguments,
    Function<String, Optional<Value>> variables,
    Function<String, Optional<Source>> nearbyFiles,
    Optional<String> environment) {
  String name() {
    return arguments.owner();
  }

  int size() {
    return arguments.size();
  }

  String text(int index) {
    return arguments.text(index);
  }

  /** The editors give every argument as text, so text that is a number will do. */
  long integer(int index) {
    if (Numbers.integer(text(index)) instanceof Value.Int integer && integer.fitsLong()) {
      return integer.value().longValue();
    }
    throw arguments.wrong(index, "an integer");
  }

  /** The call, if it has one of these numbers of arguments. */
  Invocation taking(int... counts) {
    for (int count : counts) {
      if (count == size()) {
        return this;
      }
    }
    throw Fault.inFile(
        name()
            + " takes "
            + IntStream.of(counts).mapToObj(String::valueOf).collect(Collectors.joining(" or "))
            + (counts.length == 1 && counts[0] == 1 ? " argument" : " arguments")
            + ", not "
            + size(),
        null);
  }
}
