package dev.httpfiles.internal.script.javascript.source;

import java.util.Set;

/**
 * A token of JavaScript. The pieces of a template literal are brackets around its expressions.
 *
 * @param text the text of a name or a punctuator; for a literal, empty
 * @param startsLine whether a line break comes before it
 */
public record Token(Kind kind, String text, int start, int end, boolean startsLine) {
  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    LITERAL,
    OPEN,
    CLOSE,
    OPERATOR,
    END
  }

  private static final Set<String> BEFORE_OPERAND =
      Set.of(
          "return",
          "typeof",
          "instanceof",
          "in",
          "of",
          "new",
          "delete",
          "void",
          "throw",
          "case",
          "do",
          "else",
          "yield",
          "await",
          "extends",
          "default");

  public boolean is(String wanted) {
    return text.equals(wanted);
  }

  /** Whether an expression can end with it, so that a slash after it divides. */
  boolean endsOperand() {
    return switch (kind) {
      case NAME -> !BEFORE_OPERAND.contains(text);
      case OPERATOR -> is("++") || is("--");
      case OPEN, END -> false;
      default -> true;
    };
  }
}
