package dev.httpfiles.internal.junit.tool;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * How files and requests are shown to whoever runs them. An IDE needs the file and the line.
 * Surefire drops the results of tests that have no class above them, and prints BUILD SUCCESS over
 * a failure, so for build tools a file poses as a class and a request as a method. Below, {@code
 * owner} is the real class that a file runs in, if there is one.
 */
public final class Presentation {
  enum Style {
    FILES,
    /**
     * Surefire files all of a suite under the suite's class, and counts two tests of one name as a
     * rerun.
     */
    ONE_CLASS,
    CLASSES,
    /**
     * Surefire's filters would drop a made-up method under -Dtest, and fail on loading a made-up
     * class when JUnit 4 is present.
     */
    CLASSES_AFTER_FILTERS
  }

  private final Style style;
  private boolean filtered;

  Presentation(Style style) {
    this.style = style;
  }

  /** The launcher's filters have run. */
  public void filtered() {
    filtered = true;
  }

  /** Build tools take the topmost node for the class. */
  public boolean showsFolders() {
    return style == Style.FILES;
  }

  public String fileName(String file) {
    return showsFolders() ? file.substring(file.lastIndexOf('/') + 1) : file;
  }

  public String testName(@Nullable String owner, String file, String test) {
    boolean sharesClass = style == Style.ONE_CLASS || (owner != null && style != Style.FILES);
    return sharesClass && !file.endsWith(test) ? file + " > " + test : test;
  }

  /** Gradle's console shows the first stack frame of this class, and nothing else of a failure. */
  public String className(@Nullable String owner, String file) {
    return owner == null || !posesAsClasses() ? file : owner;
  }

  public Optional<TestSource> fileSource(
      @Nullable String owner, String file, Supplier<Optional<TestSource>> real) {
    return owner == null && posesAsClasses() ? revealed(ClassSource.from(file)) : real.get();
  }

  public Optional<TestSource> testSource(
      @Nullable String owner, String file, String name, Supplier<Optional<TestSource>> real) {
    return posesAsClasses()
        ? revealed(MethodSource.from(className(owner, file), name))
        : real.get();
  }

  private boolean posesAsClasses() {
    return style == Style.CLASSES || style == Style.CLASSES_AFTER_FILTERS;
  }

  private Optional<TestSource> revealed(TestSource source) {
    return filtered || style == Style.CLASSES ? Optional.of(source) : Optional.empty();
  }
}
