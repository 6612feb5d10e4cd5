package dev.httpfiles.internal.format.http;

import dev.httpfiles.internal.format.Format;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.Source;
import java.util.Set;

/** The union of the editors' .http dialects. */
public final class HttpFormat implements Format {
  @Override
  public String name() {
    return "http";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("http", "rest");
  }

  @Override
  public RequestFile parse(Source source, Limits limits) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Template parseTemplate(Source source, Limits limits) {
    throw new UnsupportedOperationException();
  }
}
