package dev.httpfiles.internal.model;

import static dev.httpfiles.internal.model.Operand.PATTERN;
import static dev.httpfiles.internal.model.Operand.TEXT;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries. One with no keyword is made by front ends only. */
public enum QueryKind {
  STATUS("status"),
  VERSION("version"),
  URL("url"),
  IP("ip"),
  HEADER("header", TEXT),
  CERTIFICATE("certificate", TEXT),
  COOKIE("cookie", TEXT),
  BODY("body"),
  XPATH("xpath", TEXT),
  JSONPATH("jsonpath", TEXT),
  REGEX("regex", PATTERN),
  VARIABLE("variable", TEXT),
  DURATION("duration"),
  BYTES("bytes"),
  RAW_BYTES("rawbytes"),
  SHA256("sha256"),
  MD5("md5"),
  REDIRECTS("redirects"),
  /** The messages of an event stream or a WebSocket, as a list of texts. */
  MESSAGES("messages"),
  /** A figure of a load run, such as {@code p95}. */
  LOAD("load", TEXT),
  /** Every value of a header, as a list. */
  HEADER_VALUES(null, TEXT),
  /**
   * A field of the cookie that a response sets, by the cookie's name and its column in a Netscape
   * jar.
   */
  COOKIE_FIELD(null, TEXT, TEXT),
  /** The first match of the editors' older and looser JSONPath. */
  LOOSE_JSONPATH(null, TEXT),
  /** The text of the first node that an XPath expression selects. */
  XPATH_TEXT(null, TEXT);

  /** What a cookie query can have in brackets after the name. */
  public static final List<String> COOKIE_ATTRIBUTES =
      List.of("Value", "Expires", "Max-Age", "Domain", "Path", "Secure", "HttpOnly", "SameSite");

  private final @Nullable String keyword;
  private final List<Operand> operands;

  QueryKind(@Nullable String keyword, Operand... operands) {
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
