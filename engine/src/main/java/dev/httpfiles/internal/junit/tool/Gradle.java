package dev.httpfiles.internal.junit.tool;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gradle deals classes out to its workers and tells none what the others got. So each worker finds
 * the project's files, Gradle's own filters apply to them, and the first worker to start takes
 * them.
 */
final class Gradle implements BuildTool {
  /** BUILD/tmp/TASK/work, or null. */
  private final @Nullable Path work;

  Gradle() {
    String named = System.getProperty("org.gradle.internal.worker.tmpdir");
    work = named == null || Path.of(named).getNameCount() < 4 ? null : Path.of(named);
  }

  @Override
  public boolean carriesFiles(List<String> classes) {
    return !classes.isEmpty();
  }

  /**
   * The mark goes among the task's raw results, which Gradle deletes before each run. If that
   * folder is missing or holds a finished run, the build keeps its results elsewhere; then running
   * the files in each worker is better than in none.
   */
  @Override
  public boolean takesFiles() {
    if (work == null) {
      return true;
    }
    Path task = work.resolve("..").normalize();
    Path results =
        task.resolve("../../test-results")
            .normalize()
            .resolve(task.getFileName())
            .resolve("binary");
    if (Files.exists(results.resolve("results.bin"))
        || Files.exists(results.resolve("results-generic.bin"))) {
      return true;
    }
    try {
      Files.createFile(results.resolve("httpfiles.taken"));
      return true;
    } catch (FileAlreadyExistsException byAnotherWorker) {
      return false;
    } catch (IOException noSuchFolder) {
      return true;
    }
  }

  @Override
  public List<Path> testFolders(List<Path> classpath, Path project) {
    Path build = work == null ? project.resolve("build") : work.resolve("../../..").normalize();
    return classpath.stream()
        .filter(folder -> folder.startsWith(build) && !BuildTool.holdsMainCode(folder))
        .toList();
  }

  @Override
  public boolean filtersByName() {
    return true;
  }

  @Override
  public boolean runs(String className) {
    return true;
  }

  @Override
  public Presentation presentation(boolean inSuite) {
    return new Presentation(Presentation.Style.CLASSES);
  }
}
