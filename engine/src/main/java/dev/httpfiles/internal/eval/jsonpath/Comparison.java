package dev.httpfiles.internal.eval.jsonpath;

import dev.httpfiles.internal.eval.value.Numbers;
import dev.httpfiles.internal.eval.value.Ordering;
import dev.httpfiles.internal.model.Value;
import org.jspecify.annotations.Nullable;

/** The operators of a filter. Where one starts with another, the longer comes first. */
enum Comparison {
  IDENTICAL("===", false),
  NOT_IDENTICAL("!==", false),
  EQUAL("==", true),
  NOT_EQUAL("!=", true),
  AT_MOST("<=", true),
  AT_LEAST(">=", true),
  LESS("<", true),
  GREATER(">", true),
  IN("in", false),
  NOT_IN("nin", false),
  CONTAINS("contains", false),
  STARTS_WITH("startsWith", false),
  ENDS_WITH("endsWith", false);
  private final String token;
  private final boolean standard;

  Comparison(String token, boolean standard) {
    this.token = token;
    this.standard = standard;
  }

  /** Takes the operator that comes next, if one does. */
  static @Nullable Comparison next(PathText text) {
    for (Comparison comparison : values()) {
      if ((comparison.standard || text.loose()) && text.takeSpaced(comparison.token)) {
        return comparison;
      }
    }
    return null;
  }

  Term.Logical between(Term.Single leftTerm, Term.Single rightTerm) {
    return (current, walk) -> {
      Value left = leftTerm.of(current, walk);
      Value right = rightTerm.of(current, walk);
      return standard && walk.loose()
          ? holds(coerced(left, right), coerced(right, left))
          : holds(left, right);
    };
  }

  /** As in JavaScript, a string beside a number is read as one, and a missing member is null. */
  private static @Nullable Value coerced(@Nullable Value value, @Nullable Value other) {
    if (value == null) {
      return other instanceof Value.Null ? Value.NULL : null;
    }
    Value number =
        value instanceof Value.Text text && other != null && Numbers.exact(other) != null
            ? Numbers.json(text.value())
            : null;
    return number == null ? value : number;
  }

  private boolean holds(@Nullable Value left, @Nullable Value right) {
    return switch (this) {
      case EQUAL, IDENTICAL -> equal(left, right);
      case NOT_EQUAL, NOT_IDENTICAL -> !equal(left, right);
      case AT_MOST -> less(left, right) || equal(left, right);
      case AT_LEAST -> less(right, left) || equal(left, right);
      case LESS -> less(left, right);
      case GREATER -> less(right, left);
      case IN -> contains(right, left);
      case NOT_IN -> !contains(right, left);
      case CONTAINS -> contains(left, right);
      case STARTS_WITH ->
          left instanceof Value.Text whole
              && right instanceof Value.Text part
              && whole.value().startsWith(part.value());
      case ENDS_WITH ->
          left instanceof Value.Text whole
              && right instanceof Value.Text part
              && whole.value().endsWith(part.value());
    };
  }

  private static boolean equal(@Nullable Value left, @Nullable Value right) {
    return left == null || right == null
        ? left == null && right == null
        : Ordering.equal(left, right);
  }

  private static boolean less(@Nullable Value left, @Nullable Value right) {
    return left != null && right != null && Ordering.compare(left, right).orElse(0) < 0;
  }

  private static boolean contains(@Nullable Value whole, @Nullable Value part) {
    return whole instanceof Value.Items items
        ? items.values().stream().anyMatch(item -> equal(item, part))
        : whole instanceof Value.Text text
            && part instanceof Value.Text piece
            && text.value().contains(piece.value());
  }
}
