package dev.httpfiles.it;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcontainers.DockerClientFactory;

class ContainersIT extends WithConsumer {
  private static final boolean DOCKER = DockerClientFactory.instance().isDockerAvailable();

  @Test
  void testcontainersIsNeededOnlyIfAFileRuns() throws Exception {
    project.from("maven", "containers", "java-tests");
    project.run("mvn test -Dtest=PriceTest").passed().summed(1, 0, 0, 0);
    project
        .run("mvn test")
        .failed()
        .summed(2, 0, 1, 2)
        .logged("add the test dependency org.testcontainers:testcontainers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.21.4", "2.0.5"})
  void noEngineIsOneFailureOrASkip(String version) throws Exception {
    assumeFalse(DOCKER, "needs a machine with no Docker engine");
    use(version).run("mvn test").failed().summed(0, 0, 1, 2).logged("no Docker engine answers");
    project
        .from("compose")
        .run("mvn test -Dhttpfiles.skip-without-docker=true")
        .passed()
        .summed(0, 0, 0, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.21.4", "2.0.5"})
  void containersServeBothFormats(String version) throws Exception {
    assumeTrue(DOCKER, "needs a Docker engine");
    use(version).run("mvn test").passed().summed(2, 0, 0, 0);
    project
        .run(
            "mvn test -Dhttpfiles.container.web.command=no-such-program -Dhttpfiles.container.web.timeout=5s")
        .failed()
        .summed(0, 0, 1, 2)
        .logged("the container web did not start", "no-such-program");
    project.from("compose").run("mvn test").passed().summed(2, 0, 0, 0);
  }

  private Consumer use(String version) throws Exception {
    return project
        .from("files-only", "containers")
        .dependency("org.testcontainers", "testcontainers", version);
  }
}
