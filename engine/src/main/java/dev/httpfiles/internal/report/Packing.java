package dev.httpfiles.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads the plain parts of a result. What one writes, only the same process reads. */
final class Packing {
  interface Writing<T> {
    void write(T value, DataOutputStream out) throws IOException;
  }

  interface Reading<T> {
    T read(DataInputStream in) throws IOException;
  }

  private Packing() {}

  static <T> void list(List<T> values, Writing<T> item, DataOutputStream out) throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      item.write(value, out);
    }
  }

  static <T> List<T> list(Reading<T> item, DataInputStream in) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(item.read(in));
    }
    return values;
  }

  static <T> void optional(@Nullable T value, Writing<T> item, DataOutputStream out)
      throws IOException {
    out.writeBoolean(value != null);
    if (value != null) {
      item.write(value, out);
    }
  }

  static <T> @Nullable T optional(Reading<T> item, DataInputStream in) throws IOException {
    return in.readBoolean() ? item.read(in) : null;
  }

  static void bytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] bytes(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  static void text(String text, DataOutputStream out) throws IOException {
    bytes(text.getBytes(UTF_8), out);
  }

  static String text(DataInputStream in) throws IOException {
    return new String(bytes(in), UTF_8);
  }

  static Duration time(DataInputStream in) throws IOException {
    return Duration.ofNanos(in.readLong());
  }

  /** Keeps in memory what many results share, and writes only its number. */
  static final class Shared<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> values = new ArrayList<>();

    void write(T value, DataOutputStream out) throws IOException {
      out.writeInt(
          numbers.computeIfAbsent(
              value,
              added -> {
                values.add(added);
                return values.size() - 1;
              }));
    }

    T read(DataInputStream in) throws IOException {
      return values.get(in.readInt());
    }
  }
}
