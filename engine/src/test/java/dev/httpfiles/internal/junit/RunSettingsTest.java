package dev.httpfiles.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathResource;

import dev.httpfiles.Hooks;
import dev.httpfiles.Setup;
import dev.httpfiles.testing.Reply;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSettingsTest extends InProject {
  private static final List<String> CALLS = new CopyOnWriteArrayList<>();

  @BeforeEach
  void writeFiles() {
    CALLS.clear();
    launch.file("one/a.http", get("a")).file("one/b.http", get("b")).file("two/c.http", get("c"));
  }

  @Test
  void globsChooseAmongWhatASearchFinds() {
    assertThat(launch.set("include", "one, **/{c,d}.http").set("exclude", "**/b.*").all().lines)
        .containsExactly("passed a", "passed c");
    assertThat(launch.run(selectClasspathResource("one/b.http")).lines).containsExactly("passed b");
  }

  @Test
  void anIncludeThatMatchesNothingFails() {
    assertThat(launch.set("include", "two/*, tree/*").all().lines)
        .containsExactly("passed c", "error include tree/*");
    assertThat(
            launch.filter(org.junit.platform.launcher.TagFilter.includeTags("smoke")).all().lines)
        .containsExactly("error include tree/*");
  }

  @ParameterizedTest
  @CsvSource({
    "jobz, 2, httpfiles.jobs",
    "jobs, many, httpfiles.jobs",
    "jobs, 0, 1 or more",
    "shard, 3/2, 2/5",
    "setup, gone.http, gone.http"
  })
  void aWrongSettingIsOneFailingTest(String name, String value, String said) {
    Launch.Events events = launch.set(name, value).all();
    assertThat(events.lines).containsExactly("error settings");
    assertThat(events.message("settings")).contains(said);
    assertThat(launch.run(events.id("settings")).lines).containsExactly("error settings");
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void shardsAreDisjointAndComplete() {
    IntStream.range(0, 20)
        .forEach(number -> launch.file("many/" + number + ".http", get("n" + number)));
    for (int shard = 1; shard <= 3; shard++) {
      assertThat(launch.set("shard", shard + "/3").all().lines).isNotEmpty();
    }
    assertThat(server.lines()).hasSize(23).doesNotHaveDuplicates();
  }

  @Test
  void jobsRunFilesSideBySide() {
    CyclicBarrier together = new CyclicBarrier(3);
    for (String path : List.of("/a", "/b", "/c")) {
      server.on(
          path,
          arrival -> {
            try {
              together.await(30, TimeUnit.SECONDS);
              return Reply.status(200);
            } catch (Exception alone) {
              return Reply.status(500);
            }
          });
    }
    assertThat(launch.set("jobs", "3").all().lines)
        .containsExactlyInAnyOrder("passed a", "passed b", "passed c");
  }

  @ParameterizedTest
  @CsvSource({"'# @lock db', 4, 1", "'# plain', 2, 2"})
  void locksAndJobsLimitWhatRunsAtOnce(String directive, String jobs, int limit) {
    AtomicInteger open = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    server.on(
        "/open",
        arrival -> Reply.text("" + most.accumulateAndGet(open.incrementAndGet(), Math::max)));
    server.on("/close", arrival -> Reply.text("" + open.decrementAndGet()));
    IntStream.range(0, 12)
        .forEach(
            number ->
                launch.file(
                    number % 3 + "/" + number + ".http",
                    directive + "\n" + get("open") + "\n###\n" + get("close")));
    assertThat(launch.set("jobs", jobs).all().lines)
        .hasSize(27)
        .allMatch(line -> line.startsWith("passed"));
    assertThat(most.get()).isLessThanOrEqualTo(limit);
  }

  @Test
  void setUpAndTearDownRunOnceAroundEvenOneRequest() {
    launch
        .file("in.http", CHAIN.split("###")[0])
        .file("out.http", get("out"))
        .file("two/c.http", "# @name c\nGET {{host}}/c?{{token}}\n")
        .set("setup", "in.http")
        .set("teardown", "out.http");
    Launch.Events events = launch.all();
    assertThat(server.lines())
        .containsExactly("POST /login", "GET /a", "GET /b", "GET /c?t-1", "GET /out");
    assertThat(launch.run(events.id("c")).lines)
        .containsExactly("passed login", "passed c", "passed out");
    assertThat(launch.run(events.id("login")).lines).containsExactly("passed login", "passed out");
  }

  @Test
  void aFailedSetUpSkipsTheRestButNotTheTearDown() {
    launch
        .file("in.http", "# @assert status == 201\n" + get("in"))
        .file("out.http", get("out"))
        .set("setup", "in.http")
        .set("teardown", "out.http");
    assertThat(launch.set("include", "two").all().lines)
        .containsExactly("failed in", "skipped c: the set-up file in.http failed", "passed out");
  }

  static class Recording implements Hooks {
    @Override
    public void beforeRun(Setup setup) {
      CALLS.add("before");
      setup.variable("given", 7);
    }

    @Override
    public void afterRun() {
      CALLS.add("after");
    }
  }

  @Test
  void hooksRunOnceAndOnlyIfARequestWillBeSent() {
    launch
        .set("hooks", Recording.class.getName())
        .file("off.http", "# @disabled\n" + get("off"))
        .file("two/c.http", "GET {{host}}/{{given}}\n");
    launch.run(selectClasspathResource("off.http"));
    assertThat(CALLS).isEmpty();
    launch.all();
    assertThat(CALLS).containsExactly("before", "after");
    assertThat(server.lines()).contains("GET /7");
  }

  static class Failing extends Recording {
    @Override
    public void beforeRun(Setup setup) {
      setup.secret("password", "swordfish");
      throw new IllegalStateException("no database", new IOException("wrong password swordfish"));
    }
  }

  @Test
  void aHookThatThrowsFailsOnceAndSkipsTheFiles() {
    Launch.Events events = launch.set("hooks", Failing.class.getName()).set("include", "two").all();
    assertThat(events.lines)
        .containsExactly(
            "error the start of the run",
            "skipped c: the run did not start: java.lang.IllegalStateException: no database");
    assertThat(events.thrown.get("the start of the run").getCause())
        .hasMessageContaining("wrong password")
        .hasMessageNotContaining("swordfish");
    assertThat(CALLS).containsExactly("after");
  }

  @Test
  void whatFailsTheRunAsAWholeIsAFailedTest() {
    Launch.Events events =
        launch.set("cookie-jar", launch.copies().resolve("two/c.http/jar").toString()).all();
    assertThat(events.lines).last().isEqualTo("error the end of the run");
  }

  @Test
  void reportFilesAreWritten() {
    launch.set("report-junit", folder.resolve("report.xml").toString()).all();
    assertThat(folder.resolve("report.xml")).content().contains("two/c.http");
  }
}
