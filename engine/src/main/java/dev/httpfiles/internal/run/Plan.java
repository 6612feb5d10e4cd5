package dev.httpfiles.internal.run;

import dev.httpfiles.internal.model.RequestFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tests of a file, and what each needs. Making one does no I/O. */
public final class Plan {
  public static Plan of(RequestFile file) {
    throw new UnsupportedOperationException();
  }

  public RequestFile file() {
    throw new UnsupportedOperationException();
  }

  public List<TestCase> tests() {
    throw new UnsupportedOperationException();
  }

  /** The test that a line, counted from 1, belongs to. */
  public Optional<TestCase> at(int line) {
    throw new UnsupportedOperationException();
  }

  /** The selected tests with those that they need, in the file's order. */
  public List<TestCase> withNeeds(Collection<TestCase> selected) {
    throw new UnsupportedOperationException();
  }

  /** The resources that the file needs alone. */
  public Set<String> locks() {
    throw new UnsupportedOperationException();
  }
}
