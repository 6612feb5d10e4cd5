package dev.httpfiles.internal.settings;

import dev.httpfiles.internal.settings.Setting.Kind;
import java.util.List;

/** The settings that only a build has; the command line has no flags for them. */
public final class BuildSettings {
  public static final Setting INCLUDE =
      Setting.of("include", Kind.WORDS, "Globs of the files to run, from the classpath root.");
  public static final Setting EXCLUDE =
      Setting.of("exclude", Kind.WORDS, "Globs of files to leave out.");
  public static final Setting HOOKS =
      Setting.of(
          "hooks",
          Kind.WORDS,
          "Classes that implement Hooks, beside those that ServiceLoader finds.");
  public static final List<Setting> ALL = List.of(INCLUDE, EXCLUDE, HOOKS);

  private BuildSettings() {}
}
