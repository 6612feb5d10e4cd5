package dev.httpfiles.internal.settings;

import org.jspecify.annotations.Nullable;

/**
 * A setting: {@code httpfiles.NAME} as a property, {@code --NAME} as a flag.
 *
 * @param fallback the value when none is given
 */
public record Setting(String name, Kind kind, @Nullable String fallback, String description) {
  public static final String PREFIX = "httpfiles.";

  /** How a setting's text is read. */
  public enum Kind {
    FLAG,
    COUNT,
    SECONDS,
    MILLISECONDS,
    TEXT,
    /** A file or folder; a relative one starts at the project. */
    PATH,
    /** Words with commas between them; as a flag it may be repeated. */
    WORDS,
    /** Texts with line breaks between them; as a flag it may be repeated. */
    LINES,
    /** A family: {@code httpfiles.NAME.KEY=VALUE}, or {@code --NAME KEY=VALUE}. */
    PAIRS
  }

  public static Setting of(String name, Kind kind, String description) {
    return new Setting(name, kind, null, description);
  }

  public String key() {
    return PREFIX + name;
  }
}
