package dev.httpfiles.internal.model;

import static dev.httpfiles.internal.model.Operand.PATTERN;
import static dev.httpfiles.internal.model.Operand.TEXT;
import static dev.httpfiles.internal.model.Operand.VALUE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The predicates. One with no keyword is made by front ends only. */
public enum PredicateKind {
  EQUAL("==", VALUE),
  NOT_EQUAL("!=", VALUE),
  GREATER_OR_EQUAL(">=", VALUE),
  GREATER(">", VALUE),
  LESS_OR_EQUAL("<=", VALUE),
  LESS("<", VALUE),
  STARTS_WITH("startsWith", VALUE),
  ENDS_WITH("endsWith", VALUE),
  CONTAINS("contains", VALUE),
  INCLUDES("includes", VALUE),
  MATCHES("matches", PATTERN),
  EXISTS("exists"),
  IS_BOOLEAN("isBoolean"),
  IS_COLLECTION("isCollection"),
  IS_DATE("isDate"),
  IS_EMPTY("isEmpty"),
  IS_FLOAT("isFloat"),
  IS_INTEGER("isInteger"),
  IS_IPV4("isIpv4"),
  IS_IPV6("isIpv6"),
  IS_ISO_DATE("isIsoDate"),
  IS_LIST("isList"),
  IS_NUMBER("isNumber"),
  IS_OBJECT("isObject"),
  IS_STRING("isString"),
  IS_UUID("isUuid"),
  /** A matcher that Java code gave a name to. */
  SATISFIES("satisfies", TEXT),
  /** The JSON Schema in the named file. */
  MATCHES_SCHEMA("matchesSchema", TEXT),
  /** The value has the members and types of an example. */
  HAS_SHAPE(null, VALUE),
  /** Both sides are equal when written as text. */
  SAME_TEXT(null, VALUE),
  /** Neither false, null, zero, empty text nor missing. */
  TRUTHY(null);

  private final @Nullable String keyword;
  private final List<Operand> operands;

  PredicateKind(@Nullable String keyword, Operand... operands) {
    this.keyword = keyword;
    this.operands = List.of(operands);
  }

  public @Nullable String keyword() {
    return keyword;
  }

  public List<Operand> operands() {
    return operands;
  }
}
