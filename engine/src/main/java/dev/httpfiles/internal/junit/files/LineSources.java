package dev.httpfiles.internal.junit.files;

import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;

/** The test sources of one file's lines, in the file that the user edits. */
public final class LineSources {
  private static volatile boolean platformMovesPositions = true;

  private final TestSource whole;

  public LineSources(Location file) {
    whole =
        file.inJar()
            ? ClasspathResourceSource.from(file.name())
            : FileSource.from(file.original().path().toFile());
  }

  /** A line of 0 means the whole file. */
  public TestSource at(int line) {
    if (line <= 0) {
      return whole;
    }
    FilePosition position = FilePosition.from(line);
    return whole instanceof FileSource file
        ? moved(file, position)
        : ClasspathResourceSource.from(
            ((ClasspathResourceSource) whole).getClasspathResourceName(), position);
  }

  /** A new source would ask the file system for the real path again, once for each request. */
  private static FileSource moved(FileSource file, FilePosition position) {
    if (platformMovesPositions) {
      try {
        return file.withPosition(position);
      } catch (NoSuchMethodError olderPlatform) {
        platformMovesPositions = false;
      }
    }
    return FileSource.from(file.getFile(), position);
  }
}
