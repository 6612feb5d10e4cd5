package dev.httpfiles.internal.model;

import static dev.httpfiles.internal.model.Operand.INTEGER;
import static dev.httpfiles.internal.model.Operand.PATTERN;
import static dev.httpfiles.internal.model.Operand.TEXT;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filters. One with no keyword is made by front ends only. */
public enum FilterKind {
  BASE64_DECODE("base64Decode"),
  BASE64_ENCODE("base64Encode"),
  BASE64_URL_SAFE_DECODE("base64UrlSafeDecode"),
  BASE64_URL_SAFE_ENCODE("base64UrlSafeEncode"),
  CHARSET_DECODE("charsetDecode", TEXT),
  CHARSET_ENCODE("charsetEncode", TEXT),
  COUNT("count"),
  DAYS_AFTER_NOW("daysAfterNow"),
  DAYS_BEFORE_NOW("daysBeforeNow"),
  FIRST("first"),
  DATE_FORMAT("dateFormat", TEXT),
  HTML_ESCAPE("htmlEscape"),
  HTML_UNESCAPE("htmlUnescape"),
  JSONPATH("jsonpath", TEXT),
  LAST("last"),
  LOCATION("location"),
  NTH("nth", INTEGER),
  REGEX("regex", PATTERN),
  REPLACE("replace", TEXT, TEXT),
  REPLACE_REGEX("replaceRegex", PATTERN, TEXT),
  SPLIT("split", TEXT),
  TO_DATE("toDate", TEXT),
  TO_FLOAT("toFloat"),
  TO_HEX("toHex"),
  TO_INT("toInt"),
  TO_STRING("toString"),
  URL_DECODE("urlDecode"),
  URL_ENCODE("urlEncode"),
  URL_QUERY_PARAM("urlQueryParam", TEXT),
  UTF8_DECODE("utf8Decode"),
  UTF8_ENCODE("utf8Encode"),
  XPATH("xpath", TEXT),
  /** Drops white space from both ends of a text. */
  TRIM(null),
  /** Reads a text as JSON. */
  FROM_JSON(null),
  /** Writes a value as compact JSON. */
  TO_JSON(null),
  /** Writes an object with one member as an XML document. */
  TO_XML(null);

  private final @Nullable String keyword;
  private final List<Operand> operands;

  FilterKind(@Nullable String keyword, Operand... operands) {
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
