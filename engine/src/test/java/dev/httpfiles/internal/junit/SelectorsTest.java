package dev.httpfiles.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathResource;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathRoots;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectDirectory;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUri;

import dev.httpfiles.HttpFilesTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.FilePosition;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectClasspathResource;
import org.junit.platform.suite.api.Suite;

class SelectorsTest extends InProject {
  @BeforeEach
  void writeFiles() {
    launch.file("shop/api/chain.http", CHAIN).file("top.hurl", "GET {{host}}/top\nHTTP 200\n");
  }

  @Test
  void theTreeIsFolderFileRequest() {
    Launch.Events events = launch.all();
    assertThat(events.path("orders")).isEqualTo("HTTP files / shop / api / chain.http / orders");
    assertThat(events.nodes.get("orders").getUniqueId())
        .isEqualTo(
            "[engine:httpfiles]/[folder:shop]/[folder:api]/[file:chain.http]/[request:orders]");
    assertThat(server.lines())
        .containsExactly("POST /login", "GET /health", "GET /orders?token=t-1", "GET /top");
  }

  @Test
  void sourcesLeadToTheLineOfTheFileThatIsEdited() {
    FileSource source = (FileSource) launch.all().nodes.get("health").getSource().orElseThrow();
    assertThat(source.getFile())
        .isEqualTo(launch.sources().resolve("shop/api/chain.http").toFile());
    assertThat(source.getPosition().orElseThrow().getLine()).isEqualTo(7);
  }

  @Test
  void everySelectorOfAFileOrFolderFindsTheSameTests() {
    Path file = launch.sources().resolve("shop/api/chain.http");
    DiscoverySelector[] selectors = {
      selectPackage("shop"),
      selectClasspathResource("shop/api/chain.http"),
      selectClasspathResource("/shop"),
      selectFile(file.toFile()),
      selectFile(launch.copies().resolve("shop/api/chain.http").toFile()),
      selectDirectory(file.getParent().toFile()),
      selectUri(file.toUri()),
      selectUri("classpath:/shop/api"),
      selectUniqueId("[engine:httpfiles]/[folder:shop]")
    };
    for (DiscoverySelector selector : selectors) {
      assertThat(launch.run(selector).lines)
          .as(selector.toString())
          .containsExactly("passed login", "passed health", "passed orders");
    }
    assertThat(launch.run(selectors).lines)
        .containsExactly("passed login", "passed health", "passed orders");
  }

  @Test
  void aLineSelectsOneRequestAndWhatItNeeds() {
    Path file = launch.sources().resolve("shop/api/chain.http");
    for (DiscoverySelector selector :
        List.of(
            selectFile(file.toFile(), FilePosition.from(12)),
            selectClasspathResource("shop/api/chain.http", FilePosition.from(10)),
            selectUri(file.toUri() + "?line=12"),
            selectUri("classpath:/shop/api/chain.http?line=11"))) {
      assertThat(launch.run(selector).lines)
          .as(selector.toString())
          .containsExactly("passed login", "passed orders");
    }
    assertThat(server.lines()).hasSize(8).doesNotContain("GET /health");
  }

  @Test
  void requestsRunInTheFilesOrderHoweverTheyWereSelected() {
    Launch.Events first = launch.all();
    assertThat(launch.run(first.id("health"), first.id("login")).lines)
        .containsExactly("passed login", "passed health");
  }

  @Test
  void anIdSurvivesAnEditElsewhere() {
    DiscoverySelector id = launch.all().id("health");
    assertThat(launch.file("shop/api/chain.http", get("added") + "\n###\n" + CHAIN).run(id).lines)
        .containsExactly("passed health");
  }

  @Test
  void aSelectionThatLeadsNowhereFails() {
    for (DiscoverySelector selector :
        List.of(
            selectClasspathResource("gone.http"),
            selectFile(folder.resolve("gone.hurl").toString()),
            selectClasspathResource("top.hurl", FilePosition.from(99)),
            selectUniqueId("[engine:httpfiles]/[file:gone.http]"),
            selectUniqueId("[engine:httpfiles]/[file:top.hurl]/[request:gone]"))) {
      assertThat(launch.run(selector).lines)
          .as(selector.toString())
          .singleElement()
          .asString()
          .startsWith("error ");
    }
    assertThat(server.lines()).isEmpty();
  }

  @Test
  void selectorsForOtherEnginesFindNothing() {
    assertThat(
            launch
                .file("a.feature", "")
                .discover(
                    selectClasspathResource("a.feature"),
                    selectClass(String.class),
                    selectPackage("absent"))
                .containsTests())
        .isFalse();
  }

  @Test
  void theMarkerAndTheEnginesIdStandForAllFiles() {
    assertThat(launch.run(selectClass(HttpFilesTest.class)).lines).hasSize(4);
    assertThat(launch.run(selectUniqueId("[engine:httpfiles]")).lines).hasSize(4);
  }

  @Test
  void aFileOffTheClasspathCanBeRerunById() throws IOException {
    Path file = Files.writeString(folder.resolve("my file [1].http"), get("loose"));
    assertThat(launch.run(launch.run(selectFile(file.toFile())).id("loose")).lines)
        .containsExactly("passed loose");
  }

  @Test
  void aTagSelectsARequestAndWhatItNeeds() {
    assertThat(launch.filter(TagFilter.includeTags("smoke")).all().lines)
        .containsExactly("passed login", "passed orders");
  }

  @Test
  void aTagDoesNotHideThatItsFileIsBroken() {
    launch.file("broken.http", "# @tag slow\n# @assert status ==\nGET {{host}}/a\n");
    assertThat(launch.filter(TagFilter.includeTags("slow")).all().lines)
        .containsExactly("error broken.http");
  }

  @Test
  void filesInAJarRunOnlyWhenAskedFor() throws Exception {
    Path jar = launch.jar("library.jar", "contracts/pay.http", get("pay"));
    assertThat(launch.run(selectPackage("")).lines).hasSize(4).doesNotContain("passed pay");
    Path engine =
        Path.of(HttpFilesTest.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(
            launch.run(selectClasspathRoots(Set.of(jar, engine)).toArray(DiscoverySelector[]::new))
                .lines)
        .isEmpty();
    for (DiscoverySelector selector :
        List.of(
            selectClasspathRoots(Set.of(jar)).get(0),
            selectPackage("contracts"),
            selectClasspathResource("contracts/pay.http"),
            selectUri("jar:" + jar.toUri() + "!/contracts/pay.http?line=2"))) {
      Launch.Events events = launch.run(selector);
      assertThat(events.nodes.get("pay").getSource().orElseThrow())
          .isInstanceOf(ClasspathResourceSource.class);
      assertThat(launch.run(events.id("pay")).lines)
          .as(selector.toString())
          .containsExactly("passed pay");
    }
  }

  @Test
  void aLinkToAFolderAboveEndsTheSearch() throws IOException {
    Files.createSymbolicLink(launch.copies().resolve("shop/again"), launch.copies());
    assertThat(launch.all().lines).hasSize(4);
  }

  @Suite
  @IncludeEngines("httpfiles")
  @SelectClasspathResource("shop")
  static class Shop {}

  @Test
  void aSuiteRunsAndRerunsItsFiles() {
    Launch.Events events = launch.run(selectClass(Shop.class));
    assertThat(events.lines).containsExactly("passed login", "passed health", "passed orders");
    assertThat(launch.run(events.id("health")).lines).contains("passed health");
  }

  @Test
  void discoverySendsNothing() {
    assertThat(
            launch
                .set("setup", "top.hurl")
                .discover(selectPackage(""))
                .countTestIdentifiers(node -> node.isTest()))
        .isEqualTo(3);
    assertThat(server.connectionCount()).isZero();
  }

  @Test
  void theOnlyHiddenFolderThatIsSearchedIsThatOfHttpNvim() {
    launch.file(".http/a.http", "GET {{host}}/nvim\n").file(".old/a.http", "GET {{host}}/old\n");
    launch.all();
    assertThat(server.lines()).contains("GET /nvim").doesNotContain("GET /old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkToNoFileIsAFailure() throws IOException {
    Files.createSymbolicLink(launch.copies().resolve("gone.http"), Path.of("nowhere.http"));
    assertThat(launch.all().lines)
        .contains("passed login")
        .anyMatch(line -> line.matches("(?s)(failed|error) gone.http.*"));
  }
}
