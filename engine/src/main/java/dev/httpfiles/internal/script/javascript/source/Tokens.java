package dev.httpfiles.internal.script.javascript.source;

import dev.httpfiles.internal.script.javascript.source.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A script as tokens with its brackets paired: enough to find constructs without parsing it. */
public final class Tokens {
  private static final List<String> LONG_OPERATORS =
      List.of(
          "===", "!==", "...", "??=", "=>", "==", "!=", "<=", ">=", "++", "--", "&&", "||", "??",
          "?.");
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "while", "for", "with");

  private final String code;
  private final List<Token> tokens = new ArrayList<>();
  private final Map<Integer, Integer> partners = new HashMap<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private int at;
  private boolean startsLine;
  private boolean balanced = true;

  public Tokens(String code) {
    this.code = code;
    while (at < code.length()) {
      readNext();
    }
  }

  public boolean isBalanced() {
    return balanced && open.isEmpty();
  }

  public int size() {
    return tokens.size();
  }

  public Token get(int index) {
    return index >= 0 && index < tokens.size()
        ? tokens.get(index)
        : new Token(Kind.END, "", code.length(), code.length(), true);
  }

  public String source(int index) {
    return code.substring(get(index).start(), get(index).end());
  }

  /** The index of the bracket that pairs with this one; for another token, its own. */
  int partner(int index) {
    return partners.getOrDefault(index, index);
  }

  /** Whether the token is this word, and not a property of that name. */
  boolean isWord(int index, String word) {
    return get(index).is(word) && !isProperty(index);
  }

  /** The last token of the assignment expression that starts at the index. */
  int endOfExpression(int start) {
    int conditionals = 0;
    for (int i = start; ; i = partner(i) + 1) {
      Token token = get(i);
      conditionals += token.is("?") ? 1 : token.is(":") ? -1 : 0;
      if (token.kind() == Kind.END
          || token.kind() == Kind.CLOSE
          || token.is(",")
          || token.is(";")
          || conditionals < 0
          || (i > start && startsStatement(i))) {
        return i - 1;
      }
    }
  }

  /** Whether a semicolon is implied before the token. */
  private boolean startsStatement(int index) {
    Token token = get(index);
    boolean continues =
        switch (token.kind()) {
          case NAME -> token.is("in") || token.is("instanceof");
          case OPERATOR -> !Set.of("++", "--", "!", "~").contains(token.text());
          case OPEN -> !token.is("{") || get(index - 1).is(")");
          default -> code.charAt(token.start()) == '`';
        };
    return token.startsLine() && !continues && endsOperand(index - 1);
  }

  private boolean isProperty(int index) {
    return get(index - 1).is(".") || get(index - 1).is("?.");
  }

  private boolean endsOperand(int index) {
    return get(index).endsOperand() || (get(index).kind() == Kind.NAME && isProperty(index));
  }

  private void readNext() {
    char c = code.charAt(at);
    int start = at;
    if (isLineBreak(c)) {
      startsLine = true;
      at++;
    } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
      at++;
    } else if (code.startsWith("//", at)) {
      while (at < code.length() && !isLineBreak(code.charAt(at))) {
        at++;
      }
    } else if (code.startsWith("/*", at)) {
      int end = code.indexOf("*/", at + 2);
      balanced &= end >= 0;
      at = end < 0 ? code.length() : end + 2;
      startsLine |= code.substring(start, at).chars().anyMatch(Tokens::isLineBreak);
    } else if (c == '"' || c == '\'') {
      skipQuoted(c);
      add(Kind.STRING, "", start);
    } else if (c == '/' && expectsOperand()) {
      skipQuoted(c);
      skipWord(false);
      add(Kind.LITERAL, "", start);
    } else if (c == '`') {
      readTemplate();
    } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      skipWord(true);
      add(Kind.NUMBER, "", start);
    } else if (isWordPart(c)) {
      skipWord(false);
      add(Kind.NAME, code.substring(start, at), start);
    } else {
      readPunctuator(c);
    }
  }

  private void readPunctuator(char c) {
    int start = at;
    if (c == '}' && !open.isEmpty() && get(open.element()).is("${")) {
      readTemplate();
    } else if ("([{".indexOf(c) >= 0) {
      at++;
      open.push(tokens.size());
      add(Kind.OPEN, String.valueOf(c), start);
    } else if (")]}".indexOf(c) >= 0) {
      at++;
      close(String.valueOf(c), start);
    } else {
      String operator = String.valueOf(c);
      for (String candidate : LONG_OPERATORS) {
        if (code.startsWith(candidate, at) && !(candidate.equals("?.") && isDigit(at + 2))) {
          operator = candidate;
          break;
        }
      }
      at += operator.length();
      add(Kind.OPERATOR, operator, start);
    }
  }

  private void close(String text, int start) {
    if (open.isEmpty()) {
      balanced = false;
    } else {
      partners.put(open.element(), tokens.size());
      partners.put(tokens.size(), open.pop());
    }
    add(Kind.CLOSE, text, start);
  }

  /**
   * Reads from a backtick, or from the brace that ends an expression, to the next expression or the
   * end.
   */
  private void readTemplate() {
    int start = at++;
    boolean resumes = code.charAt(start) == '}';
    while (at < code.length() && code.charAt(at) != '`' && !code.startsWith("${", at)) {
      at += code.charAt(at) == '\\' ? 2 : 1;
    }
    boolean opensExpression = code.startsWith("${", at);
    at = Math.min(code.length(), at + (opensExpression ? 2 : 1));
    if (opensExpression && resumes) {
      add(Kind.OPERATOR, ",", start);
    } else if (opensExpression) {
      open.push(tokens.size());
      add(Kind.OPEN, "${", start);
    } else if (resumes) {
      close("`", start);
    } else {
      add(Kind.LITERAL, "", start);
    }
  }

  private boolean expectsOperand() {
    int last = tokens.size() - 1;
    return !endsOperand(last)
        || get(last).is("}")
        || (get(last).is(")")
            && BEFORE_CONDITION.contains(get(partner(last) - 1).text())
            && !isProperty(partner(last) - 1));
  }

  private void skipQuoted(char quote) {
    boolean inClass = false;
    for (at++;
        at < code.length() && code.charAt(at) != '\n' && (inClass || code.charAt(at) != quote);
        at++) {
      char c = code.charAt(at);
      inClass = quote == '/' && (c == '[' || (inClass && c != ']'));
      if (c == '\\') {
        at += code.startsWith("\r\n", at + 1) ? 2 : 1;
      }
    }
    at = Math.min(code.length(), at + 1);
  }

  private void skipWord(boolean number) {
    while (at < code.length()
        && (isWordPart(code.charAt(at)) || (number && code.charAt(at) == '.'))) {
      at++;
    }
  }

  private void add(Kind kind, String text, int start) {
    tokens.add(new Token(kind, text, start, at, startsLine));
    startsLine = false;
  }

  private boolean isDigit(int index) {
    return index < code.length() && code.charAt(index) >= '0' && code.charAt(index) <= '9';
  }

  private static boolean isWordPart(char c) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || c == '#' || c == '\\';
  }

  private static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }
}
