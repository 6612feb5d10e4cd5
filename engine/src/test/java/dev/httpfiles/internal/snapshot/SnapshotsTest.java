package dev.httpfiles.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.DocPage;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.Runs;
import dev.httpfiles.testing.TestServer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
  private static final String PLAIN = "# @snapshot a\nGET {{host}}/a";

  @RegisterExtension TestServer server = new TestServer();
  @TempDir Path folder;

  private Runs comparing() {
    return new Runs(folder, server);
  }

  private Runs updating() {
    return comparing().set("update-snapshots", "true");
  }

  @Test
  void storesWhatTheManualShowsAndIgnoresTheNamedPaths() {
    DocPage page = DocPage.read("docs/reports.md");
    String file = page.examples("http").get(1);
    server.on(
        "/orders/7",
        Reply.json("{\"id\":7,\"total\":41,\"items\":[{\"sku\":\"a-1\",\"addedAt\":null}]}"));
    assertThat(comparing().http(file).problem())
        .contains("there is no snapshot test.http.snapshots/order.json", "--update-snapshots");
    updating().http(file).assertPassed();
    assertThat(folder.resolve("test.http.snapshots/order.json"))
        .hasContent(page.examples("json").get(0));
    server.on(
        "/orders/7",
        Reply.json("{\"total\":41.0,\"id\":8,\"items\":[{\"sku\":\"a-1\",\"addedAt\":\"now\"}]}"));
    comparing().http(file).assertPassed();
  }

  @Test
  void namesEachDifference() {
    server.on("/a", Reply.json("{\"n\":1,\"gone\":null,\"id\":null,\"list\":[1,2,3]}"));
    String file = "# @snapshot a ignore $.id\nGET {{host}}/a";
    updating().http(file).assertPassed();
    server.on("/a", Reply.json("{\"n\":2,\"a b\":true,\"list\":[0,1,2,3]}").withStatus(201));
    assertThat(comparing().http(file).problem())
        .contains(
            "in 5 places",
            "status is 201, expected 200",
            "$.n is 2, expected 1",
            "$.gone is missing, expected null",
            "$.list[0] is new: 0",
            "$[\"a b\"] is new: true");
  }

  @Test
  void comparesTextByLineAndBytesByDigest() {
    server.on("/a", Reply.text("a\nb"));
    updating().http(PLAIN).assertPassed();
    server.on("/a", Reply.text("a\nc"));
    assertThat(comparing().http(PLAIN).problem()).contains("line 2 is \"c\", expected \"b\"");
    server.on("/a", Reply.text("\0a"));
    updating().http(PLAIN).assertPassed();
    server.on("/a", Reply.text("\0b"));
    assertThat(comparing().http(PLAIN).problem()).contains("sha256 is ");
  }

  @Test
  void keepsOutASecretLearntLaterAndLetsItChange() {
    String file = PLAIN + "\n\n###\n# @capture token: jsonpath \"$.token\" redact\nGET {{host}}/a";
    server.on("/a", Reply.json("{\"token\":\"t-one\",\"link\":\"/x/t-one/y\"}"));
    updating().http(file).assertPassed();
    assertThat(folder.resolve("test.http.snapshots/a.json"))
        .content()
        .contains("/x/<secret>/y")
        .doesNotContain("t-one");
    server.on("/a", Reply.json("{\"token\":\"t-two\",\"link\":\"/x/t-two/y\"}"));
    comparing().http(file).assertPassed();
    server.on("/a", Reply.json("{\"token\":\"t-two\",\"link\":\"/x/t-two/z\"}"));
    assertThat(comparing().http(file).problem()).contains("$.link is");
  }

  @Test
  void writesBesideTheSourceAndNeverUnderTarget() {
    server.on("/a", Reply.json("1"));
    assertThat(
            updating()
                .file("target/test-classes/a.http", PLAIN)
                .run("target/test-classes/a.http")
                .problem())
        .contains("a build's output");
    updating()
        .file("src/test/resources/a.http", PLAIN)
        .run("target/test-classes/a.http")
        .assertPassed();
    assertThat(folder.resolve("src/test/resources/a.http.snapshots/a.json")).exists();
    assertThat(folder.resolve("target/test-classes/a.http.snapshots")).doesNotExist();
  }

  @Test
  void keepsNamesInsideTheFolderAndApart() {
    server.on("/a", Reply.json("1"));
    updating()
        .http(
            "# @snapshot ../../x\nGET {{host}}/a\n\n###\n# @snapshot X\nGET {{host}}/a\n\n###\n# @snapshot\nGET {{host}}/a")
        .assertPassed();
    assertThat(folder.resolve("test.http.snapshots").toFile().list()).hasSize(3);
    assertThat(updating().http(PLAIN + "\n\n###\n" + PLAIN).problem())
        .contains("belongs to line 1");
  }

  @Test
  void leavesAFileOfAnotherVersionAlone() {
    server.on("/a", Reply.json("1"));
    assertThat(
            updating()
                .file("test.http.snapshots/a.json", "{\"httpfiles-snapshot\": 2}")
                .http(PLAIN)
                .problem())
        .contains("not a snapshot that this version can read");
    assertThat(folder.resolve("test.http.snapshots/a.json"))
        .hasContent("{\"httpfiles-snapshot\": 2}");
  }
}
