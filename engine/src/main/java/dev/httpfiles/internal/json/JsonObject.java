package dev.httpfiles.internal.json;

import dev.httpfiles.internal.model.Value;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a JSON object together, in order. A member whose value is null is left out. */
public final class JsonObject {
  private final Map<String, Value> members = new LinkedHashMap<>();

  public JsonObject with(String name, @Nullable Value value) {
    if (value != null) {
      members.put(name, value);
    }
    return this;
  }

  public JsonObject with(String name, @Nullable String text) {
    return text == null ? this : with(name, Value.of(text));
  }

  public JsonObject with(String name, long number) {
    return with(name, Value.of(number));
  }

  public JsonObject with(String name, BigDecimal number) {
    return with(name, new Value.Decimal(number));
  }

  public JsonObject with(String name, boolean truth) {
    return with(name, Value.of(truth));
  }

  public JsonObject with(String name, JsonObject object) {
    return with(name, object.value());
  }

  public JsonObject with(String name, Stream<JsonObject> objects) {
    return with(name, new Value.Items(objects.map(JsonObject::value).toList()));
  }

  public JsonObject withTexts(String name, Collection<String> texts) {
    return with(name, new Value.Items(texts.stream().map(Value::of).toList()));
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public Value value() {
    return new Value.Members(members);
  }

  /** As compact JSON. */
  @Override
  public String toString() {
    return Json.write(value());
  }
}
