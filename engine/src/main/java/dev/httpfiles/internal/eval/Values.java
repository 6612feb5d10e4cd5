package dev.httpfiles.internal.eval;

import dev.httpfiles.internal.model.Value;

/** Values as text, and text as values. */
public final class Values {
  private Values() {}

  /** The text that a placeholder writes. Lists and objects are JSON. */
  public static String text(Value value) {
    throw new UnsupportedOperationException();
  }

  /**
   * Types a value given from outside, as Hurl does: null, a boolean, a number, else text without
   * its quotes. The value's text stays as given.
   */
  public static Value infer(String text) {
    throw new UnsupportedOperationException();
  }
}
