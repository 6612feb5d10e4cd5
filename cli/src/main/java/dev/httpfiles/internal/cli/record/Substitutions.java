package dev.httpfiles.internal.cli.record;

import dev.httpfiles.internal.model.Template;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values in recorded requests into variables: captures of earlier responses, or secrets.
 */
final class Substitutions {
  private final Map<String, List<Offer>> offers = new HashMap<>();
  private final Set<String> chosenByClient = new HashSet<>();
  private final Map<Offer, String> captures = new LinkedHashMap<>();
  private final Map<String, String> secretsByValue = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>(Set.of("host"));

  private final boolean escapesJson;

  /** Hurl escapes a value inside a JSON string, and .http inserts it as it is. */
  Substitutions(boolean escapesJson) {
    this.escapesJson = escapesJson;
  }

  void offer(List<Offer> found) {
    for (Offer offer : found) {
      // A value that only comes back was not made by the server.
      if (!chosenByClient.contains(offer.value())) {
        offers.computeIfAbsent(offer.value(), unused -> new ArrayList<>()).add(offer);
      }
    }
  }

  /** The offers that were used, with the names of their variables. */
  Map<Offer, String> captures() {
    return captures;
  }

  /** The secrets by name. */
  Map<String, String> secrets() {
    Map<String, String> secrets = new LinkedHashMap<>();
    secretsByValue.forEach((value, name) -> secrets.put(name, value));
    return secrets;
  }

  List<Template.Part> apply(String text, List<Place> places) {
    List<Template.Part> parts = new ArrayList<>();
    int done = 0;
    for (Place place : places) {
      Template.Part slot =
          place.value().isEmpty() ? null : slot(place, text.substring(place.start(), place.end()));
      if (slot != null) {
        if (place.start() > done) {
          parts.add(new Template.Text(text.substring(done, place.start())));
        }
        parts.add(slot);
        done = place.end();
      }
    }
    if (done < text.length()) {
      parts.add(new Template.Text(text.substring(done)));
    }
    return parts;
  }

  private Template.@Nullable Part slot(Place place, String written) {
    Offer offer =
        offers.getOrDefault(place.value(), List.of()).stream()
            .filter(candidate -> fits(candidate, place))
            .min(
                Comparator.comparing((Offer candidate) -> !isRelated(candidate, place))
                    .thenComparing(Offer::listed))
            .orElse(null);
    if (offer != null) {
      String name = captures.computeIfAbsent(offer, used -> unique(nameFor(used)));
      return Nodes.slot(
          name, written.equals(place.value()) ? Template.Encoding.RAW : place.encoding());
    }
    boolean distinct = place.value().length() >= Offer.DISTINCT;
    if (distinct) {
      chosenByClient.add(place.value());
    }
    boolean escaped = escapesJson && place.encoding() == Template.Encoding.JSON_STRING;
    String secret = escaped ? place.value() : written;
    if ((!place.inPath() && Words.isSecret(place.name()))
        || (distinct && secretsByValue.containsKey(secret))) {
      return Nodes.slot(
          secretsByValue.computeIfAbsent(secret, unused -> unique(place.name())),
          escaped ? place.encoding() : Template.Encoding.RAW);
    }
    return null;
  }

  /** A short value, such as 1, counts only where an id of that very thing belongs. */
  private static boolean fits(Offer offer, Place place) {
    if (offer.value().length() >= Offer.DISTINCT) {
      return true;
    }
    if (place.inPath()) {
      return isRelated(offer, place);
    }
    return Words.isSecret(place.name())
        ? Words.isSecret(offer.name())
        : place.name().equalsIgnoreCase(offer.name())
            || (Words.isIdentifying(place.name()) && isRelated(offer, place))
            || (offer.name().equals("etag") && place.name().startsWith("If-"));
  }

  private static boolean isRelated(Offer offer, Place place) {
    return !offer.subjects().isEmpty()
        && Words.subjects(place.name()).contains(offer.subjects().get(offer.subjects().size() - 1));
  }

  private static String nameFor(Offer offer) {
    boolean vague = Words.subjects(offer.name()).isEmpty() && !offer.subjects().isEmpty();
    return vague
        ? offer.subjects().get(offer.subjects().size() - 1) + " " + offer.name()
        : offer.name();
  }

  private String unique(String wanted) {
    String base =
        String.join("_", Words.of(wanted))
            .replaceFirst("^x_", "")
            .replaceFirst("^(?![a-z])", "value");
    String name = base;
    for (int number = 2; !names.add(name); number++) {
      name = base + "_" + number;
    }
    return name;
  }
}
