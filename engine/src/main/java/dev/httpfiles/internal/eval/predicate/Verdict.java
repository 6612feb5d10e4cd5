package dev.httpfiles.internal.eval.predicate;

/** What a predicate says of a value. */
enum Verdict {
  HOLDS,
  FAILS,
  /** The predicate does not apply to the type, so the check fails with {@code not} as well. */
  WRONG_TYPE;

  static Verdict of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }
}
