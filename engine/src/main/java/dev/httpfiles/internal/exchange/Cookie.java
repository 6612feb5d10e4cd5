package dev.httpfiles.internal.exchange;

/**
 * A cookie in a jar. {@code expires} is in seconds since 1970, or 0 for one that ends with the run.
 */
public record Cookie(
    String domain,
    boolean includeSubdomains,
    String path,
    boolean secure,
    long expires,
    String name,
    String value,
    boolean httpOnly) {}
