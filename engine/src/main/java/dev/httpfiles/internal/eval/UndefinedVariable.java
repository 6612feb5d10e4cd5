package dev.httpfiles.internal.eval;

import java.util.Optional;

/** What a run and a check both say about a variable that has no value. */
public final class UndefinedVariable {
  private UndefinedVariable() {}

  /** Editors keep a script's globals from file to file, so many files count on another one. */
  public static String fix(String name, Optional<String> environment) {
    return "define it, "
        + environment
            .map(chosen -> "add it to the environment " + chosen)
            .orElse("choose an environment with --env")
        + ", give it with --variable "
        + name
        + "=VALUE, or name the file that sets it with --setup";
  }
}
