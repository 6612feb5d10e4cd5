package dev.httpfiles.internal.script.javascript.source;

import java.util.BitSet;

/**
 * Passes the promise of each async function through {@code __watch}. The engine does not report
 * unhandled rejections, so a check that failed in a function that nobody awaits would be lost.
 */
final class AsyncFunctions {
  private AsyncFunctions() {}

  /** Returns whether an {@code await} stands outside every async function. */
  static boolean watch(Tokens tokens, Edits edits) {
    BitSet inside = new BitSet();
    boolean awaitsAtTop = false;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.isWord(i, "async") && !tokens.get(i + 1).startsLine()) {
        inside.set(i, Math.max(i, watchOne(tokens, i, edits)) + 1);
      }
      awaitsAtTop |= tokens.isWord(i, "await") && !inside.get(i) && !tokens.get(i + 1).is(":");
    }
    return awaitsAtTop;
  }

  /** Returns the function's last token, or the word itself where it is only a name. */
  private static int watchOne(Tokens tokens, int async, Edits edits) {
    int next = async + 1;
    int arrow = tokens.partner(next) + 1;
    if (tokens.get(arrow).is("=>")
        && (tokens.get(next).is("(") || tokens.get(next).kind() == Token.Kind.NAME)) {
      int last =
          tokens.get(arrow + 1).is("{")
              ? tokens.partner(arrow + 1)
              : tokens.endOfExpression(arrow + 1);
      edits.insert(tokens.get(async).start(), "(...$$a)=>__watch((");
      edits.insert(
          tokens.get(last).end(),
          ")(...$$a))"
              + (tokens.get(arrow + 1).is("{") && startsWithBracket(tokens.get(last + 1))
                  ? ";"
                  : ""));
      return last;
    }
    boolean keyword = tokens.get(next).is("function");
    int name = keyword ? next + 1 : next;
    boolean generator = tokens.get(name).is("*");
    name += generator ? 1 : 0;
    int parameters = keyword && tokens.get(name).is("(") ? name : tokens.partner(name) + 1;
    int body = tokens.partner(parameters) + 1;
    boolean named =
        switch (tokens.get(name).kind()) {
          case NAME, STRING, NUMBER -> true;
          default -> tokens.get(name).is("[");
        };
    if (!(keyword || named) || !tokens.get(parameters).is("(") || !tokens.get(body).is("{")) {
      return async;
    }
    if (!generator) {
      edits.blank(tokens.get(async).start(), tokens.get(async).end());
      edits.insert(tokens.get(parameters).start(), "(...$$a){return __watch((async");
      edits.insert(tokens.get(body - 1).end(), "=>");
      edits.insert(tokens.get(tokens.partner(body)).end(), ")(...$$a))}");
    }
    return tokens.partner(body);
  }

  /**
   * Nothing can call or index an arrow's block, so such a line is a new statement, and must stay
   * one.
   */
  private static boolean startsWithBracket(Token token) {
    return token.startsLine() && (token.is("(") || token.is("["));
  }
}
