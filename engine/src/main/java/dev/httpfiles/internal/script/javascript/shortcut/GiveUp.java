package dev.httpfiles.internal.script.javascript.shortcut;

/** The script, or a value that it met, is beyond the shortcut. */
final class GiveUp extends RuntimeException {
  GiveUp() {
    super(null, null, false, false);
  }

  static void unless(boolean condition) {
    if (!condition) {
      throw new GiveUp();
    }
  }
}
