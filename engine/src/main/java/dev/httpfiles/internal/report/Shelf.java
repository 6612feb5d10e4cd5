package dev.httpfiles.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.json.InvalidJsonException;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.result.TestResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Moves the bulk of results to a temporary file and back, leaving a ticket in each place. Only its
 * owner can read the file, and on Unix it loses its name at once, so a kill leaves nothing behind.
 */
final class Shelf implements AutoCloseable {
  /** What is shorter stays in memory. A ticket is told from it by its length. */
  private static final int TICKET = 64;

  private @Nullable FileChannel file;
  private @Nullable IOException failure;

  TestResult put(TestResult test) {
    return new Bulk(
            this::store,
            text ->
                text.length() < TICKET ? text : new String(store(text.getBytes(UTF_8)), ISO_8859_1),
            this::store)
        .in(test);
  }

  /** Throws {@link UncheckedIOException}, also if putting had failed. */
  TestResult take(TestResult test) {
    return new Bulk(
            this::fetch,
            text ->
                text.length() < TICKET ? text : new String(fetch(text.getBytes(ISO_8859_1)), UTF_8),
            this::fetch)
        .in(test);
  }

  private byte[] store(byte[] bytes) {
    if (bytes.length < TICKET) {
      return bytes;
    }
    ByteBuffer ticket = ByteBuffer.allocate(TICKET);
    // An interrupt, which cancels a run, would close the channel.
    boolean interrupted = Thread.interrupted();
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("httpfiles", ".bodies"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      ticket.putLong(file.position()).putInt(bytes.length);
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        file.write(rest);
      }
    } catch (IOException full) {
      failure = full;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return ticket.array();
  }

  private byte[] fetch(byte[] bytes) {
    if (bytes.length < TICKET) {
      return bytes;
    }
    if (failure != null) {
      throw new UncheckedIOException(failure);
    }
    ByteBuffer ticket = ByteBuffer.wrap(bytes);
    long start = ticket.getLong();
    ByteBuffer content = ByteBuffer.allocate(ticket.getInt());
    try {
      while (content.hasRemaining()) {
        if (requireNonNull(file).read(content, start + content.position()) < 0) {
          throw new IOException("its temporary file was cut short");
        }
      }
    } catch (IOException lost) {
      throw new UncheckedIOException(lost);
    }
    return content.array();
  }

  /**
   * A captured value becomes the bytes of its JSON, after a letter that says whether it was bytes.
   */
  private Value store(Value value) {
    String text =
        value instanceof Value.Bytes bytes
            ? "b" + new String(bytes.value(), ISO_8859_1)
            : "j" + Json.write(HurlJson.plain(value));
    return new Value.Bytes(store(text.getBytes(UTF_8)));
  }

  private Value fetch(Value ticket) {
    String text = new String(fetch(((Value.Bytes) ticket).value()), UTF_8);
    try {
      return text.startsWith("b")
          ? new Value.Bytes(text.substring(1).getBytes(ISO_8859_1))
          : Json.parse(text.substring(1), Limits.DEFAULT);
    } catch (InvalidJsonException tooDeep) {
      return Value.of(text.substring(1));
    }
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException unclosed) {
      failure = unclosed;
    }
    file = null;
  }
}
