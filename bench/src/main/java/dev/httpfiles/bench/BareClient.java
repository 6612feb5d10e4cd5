package dev.httpfiles.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;

/** The work by hand, with nothing but an HTTP client and a JSON parser. */
public final class BareClient {
  private BareClient() {}

  public static void main(String[] arguments) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    try (CloseableHttpClient client = HttpClients.createDefault()) {
      if (arguments[0].equals("large")) {
        JsonNode items = get(client, mapper, arguments[1]).path("items");
        for (int check = 0; check < 10; check++) {
          require(items.path(checkedItem(check)).path("id").asInt(-1) == checkedItem(check));
        }
        return;
      }
      for (int item = 0; item < Integer.parseInt(arguments[2]); item++) {
        JsonNode body = get(client, mapper, arguments[1] + item);
        require(body.path("id").asInt() == 7 && body.path("name").asText().equals("widget"));
      }
    }
  }

  static int checkedItem(int check) {
    return check * 50_000;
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
