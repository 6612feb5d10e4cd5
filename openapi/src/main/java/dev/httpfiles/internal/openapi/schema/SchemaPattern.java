package dev.httpfiles.internal.openapi.schema;

import com.networknt.schema.regex.RegularExpression;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.openapi.document.Element;
import dev.httpfiles.internal.syntax.DiagnosticException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A schema's regular expression, under the limit on time. */
final class SchemaPattern implements RegularExpression {
  private final String text;
  private final Element written;
  private final Limits limits;
  private volatile @Nullable Pattern pattern;

  SchemaPattern(String text, Element written, Limits limits) {
    this.text = text;
    this.written = written;
    this.limits = limits;
  }

  @Override
  public boolean matches(String value) {
    Pattern compiled = pattern;
    if (compiled == null) {
      try {
        compiled = Pattern.compile(toJava(text));
      } catch (PatternSyntaxException broken) {
        throw new DiagnosticException(
            "the pattern " + text + " is not valid: " + broken.getDescription(),
            written.span(text),
            "mend the pattern");
      }
      pattern = compiled;
    }
    return compiled
        .matcher(new Watched(value, System.nanoTime() + limits.regexTime().toNanos()))
        .find();
  }

  /**
   * ECMAScript's {@code $} is the very end, and its {@code [} in a class and most braces are plain.
   */
  private static String toJava(String pattern) {
    StringBuilder out = new StringBuilder();
    boolean inClass = false;
    int i = 0;
    while (i < pattern.length()) {
      char c = pattern.charAt(i);
      boolean property = pattern.regionMatches(true, i, "\\p{", 0, 3);
      int end = Math.min(pattern.length(), c == '\\' ? i + (property ? 3 : 2) : i + 1);
      boolean plain =
          inClass
              ? c == '[' || c == '&'
              : c == '{' && (end == pattern.length() || !Character.isDigit(pattern.charAt(end)));
      out.append(plain ? "\\" + c : c == '$' && !inClass ? "\\z" : pattern.substring(i, end));
      inClass = c == '[' || (inClass && c != ']');
      i = end;
    }
    return out.toString().replace("\\p{Letter}", "\\p{L}");
  }

  /** A matcher cannot be interrupted, but it keeps reading its input. */
  private final class Watched implements CharSequence {
    private final String value;
    private final long deadline;
    private int reads;

    Watched(String value, long deadline) {
      this.value = value;
      this.deadline = deadline;
    }

    @Override
    public char charAt(int index) {
      if ((++reads & 0xfff) == 0 && System.nanoTime() - deadline > 0) {
        throw new DiagnosticException(
            "the pattern " + text + " takes too long",
            written.span(text),
            "simplify it, or " + Limits.raise("regex-time"));
      }
      return value.charAt(index);
    }

    @Override
    public int length() {
      return value.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return value.subSequence(start, end);
    }

    @Override
    public String toString() {
      return value;
    }
  }
}
