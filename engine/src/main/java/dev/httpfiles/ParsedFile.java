package dev.httpfiles;

import java.util.List;

/**
 * A request file that has been read, and can be run any number of times. Not for users to
 * implement.
 */
public interface ParsedFile {
  /** {@return the file's name} */
  String name();

  /** {@return the names of its requests, in order} */
  List<String> requests();

  /** {@return each reason why it does not parse, with its line and column} */
  List<String> errors();
}
