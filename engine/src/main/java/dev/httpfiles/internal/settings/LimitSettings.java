package dev.httpfiles.internal.settings;

import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.settings.Setting.Kind;
import java.time.Duration;
import java.util.List;

/** The settings behind {@link Limits}. */
final class LimitSettings {
  private static final Limits USUAL = Limits.DEFAULT;
  private static final Setting FILE_SIZE =
      count(
          "file-size",
          USUAL.fileSize(),
          "The largest request, environment, script or data file, in bytes.");
  private static final Setting NESTING =
      count("nesting", USUAL.nesting(), "How deep JSON, XML, variables and blocks may nest.");
  private static final Setting EXPANSION =
      count(
          "expansion",
          USUAL.expansion(),
          "The longest text that a template may give, in characters.");
  private static final Setting IMPORTS =
      count("imports", USUAL.imports(), "How deep files and scripts may import or run each other.");
  private static final Setting REGEX_TIME =
      time("regex-time", USUAL.regexTime(), "How long one regular expression may take.");
  private static final Setting SCRIPT_TIME =
      time("script-time", USUAL.scriptTime(), "How long one script or command may take.");
  static final List<Setting> ALL =
      List.of(FILE_SIZE, NESTING, EXPANSION, IMPORTS, REGEX_TIME, SCRIPT_TIME);

  private LimitSettings() {}

  static Limits read(Settings settings) {
    return new Limits(
        bound(settings, FILE_SIZE),
        bound(settings, NESTING),
        bound(settings, EXPANSION),
        bound(settings, IMPORTS),
        settings.time(REGEX_TIME).orElseThrow(),
        settings.time(SCRIPT_TIME).orElseThrow());
  }

  private static int bound(Settings settings, Setting setting) {
    long value = settings.count(setting).orElseThrow();
    return (int) (value < 0 ? Integer.MAX_VALUE : Math.min(value, Integer.MAX_VALUE));
  }

  private static Setting count(String name, long fallback, String description) {
    return new Setting("limit." + name, Kind.COUNT, Long.toString(fallback), description);
  }

  private static Setting time(String name, Duration fallback, String description) {
    return new Setting("limit." + name, Kind.SECONDS, fallback.toSeconds() + "s", description);
  }
}
