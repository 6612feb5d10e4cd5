package dev.httpfiles.internal.script;

import dev.httpfiles.internal.model.Label;
import dev.httpfiles.internal.model.OptionName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The request in hand as a script sees it. What a script sets is sent as it is, with no placeholder
 * filled.
 */
public interface RequestDraft {
  /** A part of the request, before and after its placeholders are filled. */
  interface Text {
    String raw();

    /** With the placeholders that have a value filled, and the others left as they stand. */
    String filled();
  }

  /** A header line. */
  record Line(String name, Text value) {}

  Label label();

  String method();

  Text url();

  List<Line> headers();

  Text body();

  void setMethod(String method);

  void setUrl(String url);

  /** Replaces every header of this name; null removes them. */
  void setHeader(String name, @Nullable String value);

  void setBody(byte[] body);

  void setOption(OptionName name, String value);
}
