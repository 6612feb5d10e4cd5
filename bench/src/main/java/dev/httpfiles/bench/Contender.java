package dev.httpfiles.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command that must succeed and send exactly so many requests, or any number for -1.
 *
 * @param quoted finds the lines of its output to show below the table
 */
record Contender(
    String name, int requests, Path folder, List<String> command, @Nullable Pattern quoted) {
  Contender quoting(String lines) {
    return new Contender(name, requests, folder, command, Pattern.compile(lines));
  }
}
