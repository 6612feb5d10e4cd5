package dev.httpfiles.internal.script.javascript.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.script.ScriptFiles;
import dev.httpfiles.internal.storage.TextFiles;
import dev.httpfiles.internal.syntax.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files under the file root. A relative name starts at the script's folder. */
final class FileCalls {
  private FileCalls() {}

  static @Nullable Object answer(String name, HostCall call) {
    Path path = call.host().resolve(call.text(0), call.at());
    try {
      switch (name) {
        case "path" -> {
          return path.toAbsolutePath().toString();
        }
        case "read" -> {
          return ScriptFiles.read(path, call.text(0), call.host(), call.at());
        }
        case "readText" -> {
          return new String(ScriptFiles.read(path, call.text(0), call.host(), call.at()), UTF_8);
        }
        case "write" -> ScriptFiles.write(path, call.bytes(1), call.flag(2));
        case "makeFolder" -> Files.createDirectories(path);
        case "delete" -> Files.delete(path);
        case "list" -> {
          try (Stream<Path> entries = Files.list(path)) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).sorted().toList();
          }
        }
        case "stat" -> {
          return Files.exists(path)
              ? Map.of(
                  "size",
                  Files.size(path),
                  "folder",
                  Files.isDirectory(path),
                  "mtimeMs",
                  Files.getLastModifiedTime(path).toMillis())
              : null;
        }
        default -> throw HostCalls.unknown(name);
      }
      return null;
    } catch (IOException failure) {
      throw new DiagnosticException(
          "cannot use " + call.text(0) + ": " + TextFiles.reason(failure),
          call.at(),
          "it was looked for at " + path);
    }
  }
}
