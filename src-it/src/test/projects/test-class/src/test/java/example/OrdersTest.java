package example;

import dev.httpfiles.HttpFiles;
import io.restassured.builder.RequestSpecBuilder;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.BeforeAll;

@HttpFiles("orders")
class OrdersTest {
  @HttpFiles.Variable static String host;

  @BeforeAll
  static void findServer() {
    host = System.getProperty("shop.url");
  }

  @HttpFiles.Specification
  RequestSpecification tenant() {
    return new RequestSpecBuilder().addHeader("X-Tenant", "north").build();
  }
}
