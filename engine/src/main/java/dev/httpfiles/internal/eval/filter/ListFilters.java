package dev.httpfiles.internal.eval.filter;

import dev.httpfiles.internal.eval.value.Arguments;
import dev.httpfiles.internal.eval.value.Display;
import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.model.Value;

/** The filters that measure a collection or take from it. */
final class ListFilters {
  private ListFilters() {}

  static Value count(Value input, Arguments arguments) {
    if (input instanceof Value.Items items) {
      return Value.of(items.values().size());
    }
    if (input instanceof Value.Bytes bytes) {
      return Value.of(bytes.value().length);
    }
    if (input instanceof Value.Nodes nodes) {
      return Value.of(nodes.count());
    }
    throw arguments.unsuited(input, "a list, bytes or nodes");
  }

  /** A negative index counts from the end. */
  static Value nth(Value input, long index, Arguments arguments) {
    if (!(input instanceof Value.Items items)) {
      throw arguments.unsuited(input, "a list");
    }
    int size = items.values().size();
    if (index >= size || index < -size) {
      throw Fault.inData(
          arguments.owner()
              + (arguments.size() == 0 ? "" : " " + index)
              + " is past the end of a list of "
              + Display.count(size, "item"));
    }
    return items.values().get(Math.floorMod(index, size));
  }
}
