package dev.httpfiles.internal.cli.check;

import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Template;
import java.util.List;

/** The names of the files that a request file reads. */
public final class FileNames {
  private FileNames() {}

  public static List<Template> readBy(RequestFile file) {
    return file.imports();
  }
}
