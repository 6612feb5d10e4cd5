package dev.httpfiles.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.EndToEnd;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.Runs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCredentialsTest extends EndToEnd {
  @Test
  void theCookieJarOfOneRunSignsInTheNext() throws IOException {
    server.on(
        "/login",
        Reply.status(200)
            .with("Set-Cookie", "visit=5e1f-77aa-90c3")
            .with("Set-Cookie", "key=swordfish"));
    runs.set("secret.key", "swordfish")
        .set("cookie-jar", "jar.txt")
        .hurl("GET {{host}}/login\n")
        .assertPassed();
    assertThat(Files.readString(folder.resolve("jar.txt"))).doesNotContain("swordfish");
    new Runs(folder, server).set("cookie", "jar.txt").hurl("GET {{host}}/orders\n").assertPassed();
    assertThat(server.last().header("Cookie").orElseThrow()).contains("visit=5e1f-77aa-90c3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aNetrcFileReadsTheSameInEveryEncoding(String charset) {
    runs.file(
            "netrc", "default\r\nlogin ann password sécret\r\n".getBytes(Charset.forName(charset)))
        .set("netrc-file", "netrc")
        .hurl("GET {{host}}/a\n")
        .assertPassed();
    assertThat(server.last().header("Authorization"))
        .contains("Basic " + Base64.getEncoder().encodeToString("ann:sécret".getBytes(UTF_8)));
  }
}
