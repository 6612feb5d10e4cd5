package dev.httpfiles.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;

/** The work by hand, with nothing but an HTTP client and a JSON parser. */
public final class BareClient {
  /** Of the large response's items. */
  static final int CHECKED_EVERY = 50_000;

  private BareClient() {}

  public static void main(String[] arguments) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    try (CloseableHttpClient client = HttpClients.createDefault()) {
      if (arguments[0].equals("large")) {
        JsonNode items = get(client, mapper, arguments[1]).path("items");
        for (int check = 0; check < 10; check++) {
          int id = check * CHECKED_EVERY;
          require(items.path(id).path("id").asInt(-1) == id);
        }
        return;
      }
      for (int item = 0; item < Integer.parseInt(arguments[2]); item++) {
        checkItem(client, mapper, arguments[1] + item);
      }
    }
  }

  static void checkItem(CloseableHttpClient client, ObjectMapper mapper, String url)
      throws IOException {
    JsonNode body = get(client, mapper, url);
    require(body.path("id").asInt() == 7 && body.path("name").asText().equals("widget"));
  }

  private static JsonNode get(CloseableHttpClient client, ObjectMapper mapper, String url)
      throws IOException {
    return client.execute(
        new HttpGet(url),
        response -> {
          require(response.getCode() == 200);
          return mapper.readTree(response.getEntity().getContent());
        });
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError("a check failed");
    }
  }
}
