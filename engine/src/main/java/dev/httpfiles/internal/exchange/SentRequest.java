package dev.httpfiles.internal.exchange;

import java.util.List;

/** A request as it was sent, with the headers that the sender added. */
public record SentRequest(String method, String url, List<Header> headers, byte[] body)
    implements Message {}
