package dev.httpfiles.internal.result;

import java.util.List;

/** How much of an API description a run exercised. */
public record Coverage(String description, List<Operation> operations) {
  /**
   * An operation, with the statuses that the description lists, split by whether a response had
   * them.
   */
  public record Operation(
      String method,
      String path,
      boolean exercised,
      List<String> seenStatuses,
      List<String> unseenStatuses) {}

  public long exercised() {
    return operations.stream().filter(Operation::exercised).count();
  }

  /** The share of operations exercised, rounded down. */
  public long percent() {
    return operations.isEmpty() ? 100 : 100 * exercised() / operations.size();
  }
}
