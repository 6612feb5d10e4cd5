package dev.httpfiles.internal.script.javascript;

import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.json.PlainValues;
import dev.httpfiles.internal.script.BundledCode;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The memory of an engine that has loaded the host objects and has run no user's code. Each session
 * starts from a copy, which is many times quicker than loading them again.
 */
final class BootImage {
  private static final Set<String> WANTED = ConcurrentHashMap.newKeySet();
  private static Set<String> included = Set.of();
  private static QuickJs.@Nullable Image image;

  private BootImage() {}

  static QuickJs start() {
    return new QuickJs(current());
  }

  /** A library's code for a running script. Later sessions start with it loaded. */
  static String library(String name) {
    String code = oneLine(name);
    WANTED.add(name);
    return code;
  }

  private static synchronized QuickJs.Image current() {
    if (image == null) {
      image =
          QuickJs.boot(
              BundledCode.read(BootImage.class, "runtime.js")
                  + BundledCode.read(BootImage.class, "client.js"));
    }
    if (included.size() < WANTED.size()) {
      Set<String> wanted = Set.copyOf(WANTED);
      QuickJs engine = new QuickJs(image);
      String names = Json.write(PlainValues.fromJava(wanted));
      engine.step(
          (name, arguments) ->
              name.equals("job")
                  ? "j{\"libraries\":" + names + "}"
                  : "t" + oneLine(arguments.substring(2, arguments.length() - 2)));
      image = engine.image();
      included = wanted;
    }
    return image;
  }

  /** The engine gives all evaluated code one file name, so line 1 is what marks a frame as ours. */
  private static String oneLine(String library) {
    return BundledCode.read(BootImage.class, library + ".js")
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("//"))
        .collect(Collectors.joining(" ", "(function (host) { 'use strict'; ", " })"));
  }
}
