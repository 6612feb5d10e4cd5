package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class StockTest {
  @Test
  void subtracts() {
    assertEquals(38, Math.subtractExact(40, 2));
  }
}
