package dev.httpfiles.internal.format.hurl;

import dev.httpfiles.internal.format.Format;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.RequestFile;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.syntax.Source;
import java.util.Set;

/** Hurl 8 and its older spellings. */
public final class HurlFormat implements Format {
  @Override
  public String name() {
    return "hurl";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("hurl");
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
