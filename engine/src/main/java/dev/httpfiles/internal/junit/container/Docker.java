package dev.httpfiles.internal.junit.container;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.ComposeContainer;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.containers.wait.strategy.WaitStrategy;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.utility.DockerImageName;
import org.testcontainers.utility.MountableFile;

/**
 * Starts containers through what Testcontainers 1.21 and 2.x have in common. Its reaper removes
 * them if the JVM is killed.
 */
final class Docker {
  private final Consumer<Runnable> atTheEnd;
  private final Map<String, Object> variables = new LinkedHashMap<>();

  Docker(Consumer<Runnable> atTheEnd) {
    this.atTheEnd = atTheEnd;
  }

  static boolean answers() {
    return DockerClientFactory.instance().isDockerAvailable();
  }

  Map<String, Object> start(ContainerSettings settings) {
    if (!settings.composeFiles.isEmpty()) {
      startCompose(settings);
    }
    if (!settings.containers.isEmpty()) {
      Network network = Network.newNetwork();
      atTheEnd.accept(network::close);
      settings.containers.forEach(declared -> start(declared, network));
    }
    return variables;
  }

  static GenericContainer<?> describe(Declared declared, Network network) {
    GenericContainer<?> container =
        declared.build() == null
            ? new GenericContainer<>(DockerImageName.parse(declared.image()))
            : new GenericContainer<>(
                new ImageFromDockerfile().withFileFromPath(".", declared.build()));
    container
        .withNetwork(network)
        .withNetworkAliases(declared.name())
        .withEnv(declared.environment())
        .withExposedPorts(declared.ports().toArray(Integer[]::new));
    if (!declared.command().isEmpty()) {
      container.setCommand(declared.command().toArray(String[]::new));
    }
    // Copied, not bound, so that an engine on another machine has them too.
    declared
        .mounts()
        .forEach(
            (inside, file) ->
                container.withCopyFileToContainer(MountableFile.forHostPath(file), inside));
    container.setWaitStrategy(waiting(declared).withStartupTimeout(declared.timeout()));
    return container;
  }

  /**
   * {@code NAME} is a URL of the first port; its parts and the other ports have variables of their
   * own.
   */
  static Map<String, Object> addresses(String name, String host, Map<Integer, Integer> ports) {
    Map<String, Object> addresses = new LinkedHashMap<>();
    addresses.put(name + "_host", host);
    ports.forEach(
        (inside, outside) -> {
          String scheme = inside == 443 || inside == 8443 ? "https://" : "http://";
          addresses.putIfAbsent(
              name,
              scheme
                  + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
                  + ":"
                  + outside);
          addresses.putIfAbsent(name + "_port", outside);
          addresses.put(name + "_port_" + inside, outside);
        });
    return addresses;
  }

  private void start(Declared declared, Network network) {
    LogTail log = new LogTail();
    try {
      GenericContainer<?> container = describe(declared, network);
      container.withLogConsumer(frame -> log.add(frame.getUtf8String()));
      atTheEnd.accept(container::stop);
      container.start();
      Map<Integer, Integer> ports = new LinkedHashMap<>();
      declared.ports().forEach(port -> ports.put(port, container.getMappedPort(port)));
      variables.putAll(addresses(declared.name(), container.getHost(), ports));
    } catch (RuntimeException failure) {
      throw log.explain("the container " + declared.name(), failure);
    }
  }

  private void startCompose(ContainerSettings settings) {
    LogTail log = new LogTail();
    try {
      ComposeContainer compose =
          new ComposeContainer(settings.composeFiles.stream().map(Path::toFile).toList());
      settings.services.forEach(
          service ->
              compose.withExposedService(service.name(), service.port(), Wait.forListeningPort()));
      settings.services.stream()
          .map(ContainerSettings.Service::name)
          .distinct()
          .forEach(
              name ->
                  compose.withLogConsumer(
                      name, frame -> log.add(name + " | " + frame.getUtf8String())));
      atTheEnd.accept(compose::stop);
      compose.start();
      for (ContainerSettings.Service service : settings.services) {
        variables.putAll(
            addresses(
                service.variable(),
                compose.getServiceHost(service.name(), service.port()),
                Map.of(service.port(), compose.getServicePort(service.name(), service.port()))));
      }
    } catch (RuntimeException failure) {
      throw log.explain("the Compose file " + settings.composeFiles.get(0).getFileName(), failure);
    }
  }

  private static WaitStrategy waiting(Declared declared) {
    String detail = declared.readiness().detail();
    return switch (declared.readiness().sign()) {
      case PORT -> Wait.forListeningPort();
      case HEALTHY -> Wait.forHealthcheck();
      case LOG -> Wait.forLogMessage(".*(?:" + detail + ").*", 1);
      case HTTP ->
          Wait.forHttp(detail)
              .forPort(declared.ports().get(0))
              .forStatusCodeMatching(status -> status >= 200 && status < 300);
    };
  }
}
