package dev.httpfiles.bench;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.equalTo;

/** The work as REST Assured is usually written. */
public final class PlainRestAssured {
  private PlainRestAssured() {}

  public static void main(String[] arguments) {
    for (int item = 0; item < Integer.parseInt(arguments[1]); item++) {
      given()
          .get(arguments[0] + item)
          .then()
          .statusCode(200)
          .body("id", equalTo(7), "name", equalTo("widget"));
    }
  }
}
