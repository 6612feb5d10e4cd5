package dev.httpfiles.internal.wire;

import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Optional;

/** What Java code adds to every request, beside REST Assured's static configuration. */
public record Customization(
    List<RequestSpecification> specifications, List<io.restassured.filter.Filter> filters) {
  public static final Customization NONE = new Customization(List.of(), List.of());

  /**
   * The base address that a specification or REST Assured's static fields give, if a user set one.
   */
  public Optional<String> baseUrl() {
    return Optional.empty();
  }
}
