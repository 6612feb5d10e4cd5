package dev.httpfiles.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.testing.Arrival;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.TestServer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Answers Testcontainers in the Docker Engine API for one container, and runs nothing: the
 * container's port 80 is a server of the test's.
 */
final class StandInDocker implements AutoCloseable {
  private static final String CONTAINER = "/containers/c1";

  private final TestServer api = new TestServer();
  private final int servedPort;
  private volatile String lastWords;

  StandInDocker(int servedPort) {
    this.servedPort = servedPort;
    on("/_ping", Reply.text("OK"));
    on(
        "/info",
        Reply.json(
            "{\"ServerVersion\": \"28.0.0\", \"OperatingSystem\": \"none\", \"OSType\": \"linux\", \"MemTotal\": 1073741824}"));
    on(
        "/version",
        Reply.json("{\"Version\": \"28.0.0\", \"ApiVersion\": \"1.48\", \"Arch\": \"amd64\"}"));
    on(
        "/images/json",
        Reply.json("[{\"Id\": \"i1\", \"RepoTags\": [\"nginx:alpine\"], \"Created\": 1}]"));
    on("/containers/json", Reply.json("[]"));
    on("/networks", Reply.json("[{\"Id\": \"n1\", \"Name\": \"net\"}]"));
    on("/networks/create", Reply.json("{\"Id\": \"n1\"}").withStatus(201));
    on("/containers/create", Reply.json("{\"Id\": \"c1\"}").withStatus(201));
    for (String path : versions(CONTAINER + "/json")) {
      api.on(path, any -> state());
    }
    for (String path : versions(CONTAINER + "/logs")) {
      api.on(path, any -> log());
    }
  }

  /** What points Testcontainers here. Its reaper and its checks would need real containers. */
  Map<String, String> environment() {
    return Map.of(
        "DOCKER_HOST", "tcp://127.0.0.1:" + api.port(),
        "TESTCONTAINERS_RYUK_DISABLED", "true",
        "TESTCONTAINERS_CHECKS_DISABLE", "true");
  }

  /** From now on the container exits at once, after logging this. */
  void crashWith(String line) {
    lastWords = line;
  }

  /** The calls that change something, such as {@code POST /containers/create}, in their order. */
  List<String> changes() {
    return api.arrivals().stream()
        .filter(call -> !call.method().equals("GET"))
        .map(StandInDocker::name)
        .toList();
  }

  String bodyOf(String change) {
    return api.arrivals().stream()
        .filter(call -> name(call).equals(change))
        .findFirst()
        .orElseThrow()
        .text();
  }

  @Override
  public void close() {
    api.close();
  }

  private static String name(Arrival call) {
    return call.line().replaceFirst("/v1\\.\\d+", "").replaceFirst("\\?.*", "");
  }

  private void on(String path, Reply reply) {
    versions(path).forEach(versioned -> api.on(versioned, reply));
  }

  private static List<String> versions(String path) {
    return Stream.of("", "/v1.32", "/v1.44").map(version -> version + path).toList();
  }

  private Reply state() {
    boolean running = lastWords == null;
    return Reply.json(
        """
        {"Id": "c1", "Name": "/web", "Config": {"Image": "nginx:alpine"},
         "State": {"Status": "%s", "Running": %s, "Paused": false, "OOMKilled": false, "Dead": false, "ExitCode": %s,
                   "StartedAt": "2020-01-01T00:00:00Z", "FinishedAt": "%s"},
         "NetworkSettings": {"Ports": {"80/tcp": [{"HostIp": "127.0.0.1", "HostPort": "%s"}]}}}"""
            .formatted(
                running ? "running" : "exited",
                running,
                running ? 0 : 1,
                running ? "0001-01-01T00:00:00Z" : "2020-01-01T00:00:01Z",
                servedPort));
  }

  /**
   * One frame of the multiplexed stream: the stream's number, three zeros, the length, the text.
   */
  private Reply log() {
    byte[] text = ((lastWords == null ? "ready" : lastWords) + "\n").getBytes(UTF_8);
    return new Reply(
        200,
        List.of(new Header("Content-Type", "application/vnd.docker.multiplexed-stream")),
        ByteBuffer.allocate(8 + text.length).putInt(1 << 24).putInt(text.length).put(text).array());
  }
}
