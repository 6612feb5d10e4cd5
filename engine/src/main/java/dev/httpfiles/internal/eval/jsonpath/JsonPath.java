package dev.httpfiles.internal.eval.jsonpath;

import dev.httpfiles.internal.eval.value.Compiled;
import dev.httpfiles.internal.eval.value.Display;
import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.eval.value.Finding;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled JSONPath. One that does not parse throws a {@link Fault}. */
public final class JsonPath {
  private static final Compiled<JsonPath> STRICT = new Compiled<>();
  private static final Compiled<JsonPath> LOOSE = new Compiled<>();
  private final String text;
  private final boolean loose;
  private final Segments segments;

  private final @Nullable String slip;

  private JsonPath(String text, boolean loose) {
    PathText tokens = new PathText(text, loose);
    this.text = text;
    this.loose = loose;
    this.segments = new PathParser(tokens).whole();
    this.slip = tokens.slip();
  }

  public static JsonPath strict(String text) {
    return compile(text, false, STRICT);
  }

  /**
   * As {@link #strict}, but like Hurl it refuses a filter whose literal regex is none, as a check
   * that it finds nothing could never fail.
   */
  public static JsonPath ofCheck(String text) {
    JsonPath path = strict(text);
    if (path.slip != null) {
      throw Fault.inFile(path.slip, null);
    }
    return path;
  }

  public static JsonPath loose(String text) {
    return compile(text.strip(), true, LOOSE);
  }

  private static JsonPath compile(String text, boolean loose, Compiled<JsonPath> cache) {
    JsonPath known = cache.get(text);
    return known != null ? known : cache.keep(text, new JsonPath(text, loose));
  }

  /** Whether the path can select at most one value. */
  public boolean isSingular() {
    return segments.isSingular();
  }

  /** The member that the path starts with, if it starts with one. */
  public Optional<String> firstName() {
    return segments.list().stream()
        .limit(1)
        .filter(Segments.Segment::isSingular)
        .map(segment -> segment.selectors().get(0))
        .flatMap(
            selector ->
                selector instanceof Selector.Name name ? Stream.of(name.name()) : Stream.empty())
        .findFirst();
  }

  public List<Value> select(Value root, Limits limits) {
    return segments.select(root, new Walk(root, loose, limits));
  }

  /** Nothing for no match, the value for one, and a list for more. */
  public Finding find(Value root, Limits limits, Display display) {
    List<Value> found = select(root, limits);
    if (found.isEmpty()) {
      return Finding.none(() -> whereItStops(root, limits, display));
    }
    return Finding.of(found.size() == 1 ? found.get(0) : new Value.Items(found));
  }

  /** The first match, which is all that the editors' references take. */
  public Finding first(Value root, Limits limits, Display display) {
    List<Value> found = select(root, limits);
    return found.isEmpty()
        ? Finding.none(() -> whereItStops(root, limits, display))
        : Finding.of(found.get(0));
  }

  private String whereItStops(Value root, Limits limits, Display display) {
    Walk walk = new Walk(root, loose, limits);
    List<Value> nodes = List.of(root);
    String reached = "$";
    for (Segments.Segment segment : segments.list()) {
      List<Value> next = segment.apply(nodes, walk);
      if (next.isEmpty()) {
        if (segment.descendant()) {
          return "nothing under " + reached + " matches";
        }
        return (nodes.size() == 1 ? reached : "the first of " + nodes.size() + " at " + reached)
            + describe(nodes.get(0), segment.selectors().get(0), display);
      }
      nodes = next;
      reached = text.substring(0, segment.end());
    }
    return "nothing matches";
  }

  private static String describe(Value node, Selector failed, Display display) {
    if (node instanceof Value.Members members) {
      Set<String> keys = members.values().keySet();
      if (failed instanceof Selector.Name name) {
        return " has no "
            + Json.quote(name.name())
            + ": "
            + display.alternatives(name.name(), keys, "keys");
      }
      return keys.isEmpty()
          ? " is an empty object"
          : " is an object with the keys " + display.names(keys);
    }
    if (node instanceof Value.Items items) {
      return " is a list of "
          + Display.count(items.values().size(), "item")
          + (failed instanceof Selector.Where ? ", and none passes the filter" : "");
    }
    return " is " + display.typed(node);
  }
}
