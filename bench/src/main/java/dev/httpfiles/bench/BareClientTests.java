package dev.httpfiles.bench;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The bare client with a Jupiter test for each request: what JUnit itself adds. */
final class BareClientTests {
  @TestFactory
  Stream<DynamicTest> items() {
    ObjectMapper mapper = new ObjectMapper();
    CloseableHttpClient client = HttpClients.createDefault();
    String url = System.getProperty("url");
    return IntStream.range(0, Integer.getInteger("count"))
        .mapToObj(
            item ->
                dynamicTest(
                    "item " + item, () -> BareClient.checkItem(client, mapper, url + item)));
  }
}
