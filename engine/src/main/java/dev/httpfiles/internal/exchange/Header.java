package dev.httpfiles.internal.exchange;

/** One header line. */
public record Header(String name, String value) {
  public boolean is(String wanted) {
    return name.equalsIgnoreCase(wanted);
  }
}
