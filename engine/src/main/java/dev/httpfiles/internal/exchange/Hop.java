package dev.httpfiles.internal.exchange;

/** One request and its response. */
public record Hop(SentRequest request, Response response, Timings timings) {}
