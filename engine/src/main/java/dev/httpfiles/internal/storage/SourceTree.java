package dev.httpfiles.internal.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Leads from a build's copy of a resource back to the file that the user edits. */
public final class SourceTree {
  private static final Map<String, String> ORIGINS =
      Map.of(
          "target/test-classes",
          "src/test/resources",
          "target/classes",
          "src/main/resources",
          "build/resources/test",
          "src/test/resources",
          "build/resources/main",
          "src/main/resources",
          "out/test/resources",
          "src/test/resources",
          "bin/test",
          "src/test/resources");

  private SourceTree() {}

  /** The original of a copied resource if it exists, else the path itself. */
  public static Path original(Path copy) {
    for (Path root = copy.toAbsolutePath().getParent(); root != null; root = root.getParent()) {
      for (Map.Entry<String, String> origin : ORIGINS.entrySet()) {
        if (root.endsWith(origin.getKey())) {
          Path project =
              root.resolve("../".repeat(origin.getKey().split("/", -1).length)).normalize();
          Path original =
              project.resolve(origin.getValue()).resolve(root.relativize(copy.toAbsolutePath()));
          if (Files.exists(original)) {
            return original;
          }
        }
      }
    }
    return copy;
  }
}
