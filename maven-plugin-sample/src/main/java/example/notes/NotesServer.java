package example.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A JSON API over {@link Notes}, for whoever knows the password. */
public final class NotesServer implements AutoCloseable {
  private record Input(String password, String text) {}

  private record Answer(int status, Object body) {
    static Answer error(int status, String message) {
      return new Answer(status, Map.of("error", message));
    }
  }

  private final Gson json = new Gson();
  private final Notes notes = new Notes();
  private final Set<String> credentials = ConcurrentHashMap.newKeySet();
  private final String password;
  private final HttpServer server;

  /** Starts to listen. Port 0 takes a free one. */
  public NotesServer(InetSocketAddress address, String password) throws IOException {
    this.password = password;
    server = HttpServer.create(address, 0);
    server.createContext("/", this::serve);
    server.start();
  }

  /** Serves on port 8080, with the password that NOTES_PASSWORD holds. */
  public static void main(String[] arguments) throws IOException {
    String password = System.getenv("NOTES_PASSWORD");
    if (password == null) {
      throw new IllegalStateException("set NOTES_PASSWORD");
    }
    new NotesServer(new InetSocketAddress(8080), password);
  }

  public int port() {
    return server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Answer answer;
      try {
        Input input =
            json.fromJson(new String(exchange.getRequestBody().readAllBytes(), UTF_8), Input.class);
        answer = route(exchange, input == null ? new Input(null, null) : input);
      } catch (JsonParseException malformed) {
        answer = Answer.error(400, "the body must be a JSON object");
      }
      if (answer.body() == null) {
        exchange.sendResponseHeaders(answer.status(), -1);
        return;
      }
      byte[] body = json.toJson(answer.body()).getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer route(HttpExchange exchange, Input input) {
    String request = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
    if (request.equals("POST /login")) {
      return signIn(input);
    }
    if (!credentials.contains(
        String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")))) {
      return Answer.error(401, "sign in first");
    }
    if (request.equals("POST /notes")) {
      return input.text() == null || input.text().isBlank()
          ? Answer.error(422, "a note needs text")
          : new Answer(201, notes.add(input.text()));
    }
    Answer missing = Answer.error(404, "not found");
    if (!request.matches("(GET|DELETE) /notes/\\d{1,18}")) {
      return missing;
    }
    long id = Long.parseLong(request.substring(request.lastIndexOf('/') + 1));
    if (request.startsWith("GET")) {
      return notes.find(id).map(note -> new Answer(200, note)).orElse(missing);
    }
    return notes.remove(id) ? new Answer(204, null) : missing;
  }

  private Answer signIn(Input input) {
    if (!password.equals(input.password())) {
      return Answer.error(401, "wrong password");
    }
    String token = UUID.randomUUID().toString();
    credentials.add("Bearer " + token);
    return new Answer(200, Map.of("token", token));
  }
}
