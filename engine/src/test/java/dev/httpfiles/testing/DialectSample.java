package dev.httpfiles.testing;

import java.util.List;

/**
 * A file of one dialect of the formats module. It asks the variable {@code host} for /thing, and
 * passes only if that is {@link #GOOD}.
 */
public record DialectSample(String dialect, String name, String text) {
  public static final Reply GOOD = Reply.json("{\"id\": 7}");
  public static final Reply BAD = Reply.text("{\"other\": 7}");

  public static List<DialectSample> all() {
    return List.of(
        new DialectSample(
            "http-dsl",
            "a.http",
            "DEFAULT host {{ host }}\n\nGET /thing\n\nASSERT {{ response.body.id === 7 }}\n"),
        new DialectSample(
            "apicult", "a.apicult", "# Get the thing\n> http $host/thing\n{\"id\": 1}\n"),
        new DialectSample(
            "httpreverse",
            "a.http",
            "# @dialect httpreverse\noperations:\n  {{ 'thing' }}:\n    request: {path: /thing}\n    response: {type: application/json}\n"),
        new DialectSample("httl", "a.httl", "get {host}/thing\nassert { body: { id: 7 } }\n"),
        new DialectSample(
            "htp",
            "a.http",
            "# @dialect htp\n# @assert jsonpath \"$.id\" == 7\nGET ${host}/thing HTTP/1.1\n"),
        new DialectSample(
            "ht",
            "a.ht",
            "### #main\nGET {{host}}/thing\n\n<?php\nassert(isset($response->json_body()['id']));\n?>\n"),
        new DialectSample(
            "lua",
            "a.http",
            "GET {{host}}/thing\n\n> {%\n  -- lua\n  client.test(\"id\", function() assert.same(7, response.json.id) end)\n%}\n"));
  }

  /** The file with a line that its dialect refuses. */
  public DialectSample broken() {
    return new DialectSample(
        dialect,
        name,
        switch (dialect) {
          case "ht" -> text.replace("?>", "");
          case "lua" -> "# @asert status == 200\n" + text;
          case "htp" -> text.replace("@assert", "@asert");
          default -> text + "[no: such: line\n";
        });
  }

  /** Skips the test when a program that the file needs is missing. */
  public DialectSample runnable() {
    if (dialect.equals("ht")) {
      Programs.require("php");
    }
    return this;
  }

  @Override
  public String toString() {
    return dialect;
  }
}
