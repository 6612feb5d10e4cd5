package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PriceTest {
  @Test
  void adds() {
    assertEquals(42, Math.addExact(40, 2));
  }
}
