package dev.httpfiles.internal.junit.files;

import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.storage.SourceTree;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.DirectorySource;

/**
 * A file or folder.
 *
 * @param root the folder or jar that its name starts from; null for the classpath
 * @param name with forward slashes; empty for the root itself
 */
public record Location(@Nullable String root, String name, Path path) {
  public boolean inJar() {
    return !path.getFileSystem().equals(FileSystems.getDefault());
  }

  Location child(Path child) {
    String last = String.valueOf(child.getFileName());
    return new Location(root, name.isEmpty() ? last : name + "/" + last, child);
  }

  public Location parent() {
    return new Location(
        root,
        name.substring(0, Math.max(0, name.lastIndexOf('/'))),
        requireNonNull(path.getParent()));
  }

  /** The file that the user edits, not the build's copy of it. */
  public Location original() {
    return inJar() ? this : new Location(root, name, SourceTree.original(path));
  }

  public TestSource folderSource() {
    return inJar() ? ClasspathResourceSource.from(name) : DirectorySource.from(path.toFile());
  }

  // The first use of a record's own equals or hashCode costs start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that
        && path.equals(that.path)
        && name.equals(that.name)
        && Objects.equals(root, that.root);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
