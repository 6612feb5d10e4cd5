package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.httpfiles.Runner;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void runsText() {
    try (Runner runner = Runner.create().variable("shop", System.getProperty("shop.url"))) {
      String text = "GET {{shop}}/order\nHTTP 200\n[Captures]\ntotal: jsonpath \"$.total\"\n";
      assertEquals(42, runner.run("order.hurl", text).assertPassed().captures().get("total"));
    }
  }
}
