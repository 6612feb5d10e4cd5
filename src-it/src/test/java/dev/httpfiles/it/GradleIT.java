package dev.httpfiles.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GradleIT extends WithConsumer {
  @BeforeEach
  void useTwoWorkers() throws Exception {
    project
        .from("gradle", "requests", "java-tests")
        .edit(
            "build.gradle.kts",
            "useJUnitPlatform()",
            "useJUnitPlatform()\nmaxParallelForks = 2\njvmArgs(\"-XX:TieredStopAtLevel=1\")\nsystemProperties(providers.systemPropertiesPrefixedBy(\"shop.\").get())");
  }

  @Test
  void eachRequestRunsOnceInEveryBuild() throws Exception {
    project.run("gradle test").passed().sent(ALL).counted(7, 0, 0, 1);
    assertThat(project.path("build/reports/tests/test/index.html"))
        .content()
        .contains("orders/checkout.http");
    project
        .withAWrongAssert()
        .resource(
            "script.http",
            "GET {{host}}/health\n\n> {% client.test(\"no\", () => client.assert(false)); %}\n");
    project
        .run("gradle test")
        .failed()
        .sent(
            "POST /login", "GET /basket", "GET /order", "GET /health", "GET /health", "GET /health")
        .counted(7, 2, 0, 1)
        .logged(WRONG_LINE, "script.http:3", "10 tests completed, 2 failed, 1 skipped");
  }

  @Test
  void testsAreSelectedByName() throws Exception {
    project
        .run("gradle test --tests '*checkout.http.order'")
        .passed()
        .sent("POST /login", "GET /order")
        .counted(2, 0, 0, 0);
    project
        .run("gradle test --tests '*checkout.http' --tests PriceTest")
        .passed()
        .sent(CHECKOUT)
        .counted(4, 0, 0, 1);
  }

  @Test
  void aClassRunsItsOwnFiles() throws Exception {
    project.from("test-class").withAWrongAssert();
    project.run("gradle test").failed().sent(ALL).counted(6, 1, 0, 1).logged(WRONG_LINE);
    project.run("gradle test --tests '*PriceTest'").passed().sent().counted(1, 0, 0, 0);
  }
}
