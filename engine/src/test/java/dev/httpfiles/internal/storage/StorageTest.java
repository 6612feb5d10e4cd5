package dev.httpfiles.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.httpfiles.internal.settings.Settings;
import dev.httpfiles.internal.syntax.DiagnosticException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void textReadsTheSameInEveryEncoding(String charset, boolean marked) {
    assertThat(
            TextFiles.decode(
                    ((marked ? "\uFEFF" : "") + "GET /thé €").getBytes(Charset.forName(charset)),
                    "a",
                    null)
                .text())
        .isEqualTo("GET /thé €");
  }

  @Test
  void damagedAndOversizedFilesAreRefused() throws IOException {
    assertThatThrownBy(
            () ->
                TextFiles.decode(
                    new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', 'a', (byte) 0xE9}, "a", null))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure -> assertThat(failure.diagnostic().span()).hasToString("a:2:2"));
    Path file = Files.writeString(folder.resolve("a"), "12345");
    assertThatThrownBy(
            () ->
                TextFiles.read(
                    file, "a", Settings.of(folder, Map.of("limit.file-size", "4")).limits()))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure ->
                assertThat(failure.diagnostic().fix()).contains("httpfiles.limit.file-size"));
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("jar"), "old");
    assertThatThrownBy(
            () ->
                StoredFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("full");
                    },
                    StoredFile.Access.USUAL))
        .hasMessage("full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("jar");
  }

  @Test
  void aFileOfSecretsIsTheOwnersAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("jar"), "old");
    StoredFile.write(file, new byte[] {'x'}, StoredFile.Access.OWNER_ONLY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void parallelWritersLoseNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "");
    IntStream.range(0, 20)
        .parallel()
        .forEach(
            writer -> {
              try {
                StoredFile.locked(
                    file,
                    () ->
                        StoredFile.write(
                            file,
                            (Files.readString(file) + "x").getBytes(UTF_8),
                            StoredFile.Access.USUAL));
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    assertThat(file).hasContent("x".repeat(20));
  }

  @Test
  void aCopiedResourceLeadsBackToItsSource() throws IOException {
    Path original =
        Files.createFile(
            Files.createDirectories(folder.resolve("src/test/resources/api")).resolve("a.http"));
    assertThat(SourceTree.original(folder.resolve("target/test-classes/api/a.http")))
        .isEqualTo(original);
    assertThat(SourceTree.original(folder.resolve("build/resources/test/api/a.http")))
        .isEqualTo(original);
    assertThat(SourceTree.original(folder.resolve("target/test-classes/made.http")))
        .isEqualTo(folder.resolve("target/test-classes/made.http"));
  }
}
