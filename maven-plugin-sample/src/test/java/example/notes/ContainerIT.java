package example.notes;

import com.google.gson.Gson;
import dev.httpfiles.HttpFiles;
import java.net.URI;
import java.nio.file.Path;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.utility.MountableFile;

/** Runs the packaged service in a container. */
@Testcontainers(disabledWithoutDocker = true)
@HttpFiles("container")
class ContainerIT {
  @HttpFiles.Variable(value = "password", secret = true)
  static final String PASSWORD = "only-for-this-test";

  @Container
  static final GenericContainer<?> SERVICE =
      new GenericContainer<>("eclipse-temurin:17-jre")
          .withCopyFileToContainer(jarOf(NotesServer.class), "/app/notes.jar")
          .withCopyFileToContainer(jarOf(Gson.class), "/app/gson.jar")
          .withEnv("NOTES_PASSWORD", PASSWORD)
          .withCommand("java", "-cp", "/app/*", NotesServer.class.getName())
          .withExposedPorts(8080);

  @HttpFiles.Variable
  String host() {
    return "http://" + SERVICE.getHost() + ":" + SERVICE.getMappedPort(8080);
  }

  private static MountableFile jarOf(Class<?> type) {
    return MountableFile.forHostPath(
        Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString())));
  }
}
