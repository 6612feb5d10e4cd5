package dev.httpfiles.internal.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.json.Json;
import dev.httpfiles.testing.Reply;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

class SecretsInEventsTest extends InProject {
  @ParameterizedTest
  @ValueSource(strings = {"HEAD \"a' \\b<&TAIL", "HEAD c+d/e=TAIL", "HEADпароль😀TAIL"})
  void noNameReasonEntryOrExceptionHoldsASecret(String secret) {
    server.on(
        "/echo",
        arrival ->
            Reply.json(
                    "{\"key\": "
                        + Json.quote(secret)
                        + ", \"seen\": "
                        + Json.quote(arrival.header("Authorization").orElseThrow())
                        + "}")
                .with("Set-Cookie", "visit=HEADcookieTAIL"));
    Launch.Events events =
        launch
            .set("secret.key", secret)
            .file("rows.json", "[{\"name\": " + Json.quote(secret) + "}]")
            .file(
                "a.http",
                """
   # @name echo
   # @data rows.json
   # @assert jsonpath "$.key" == "other"
   POST {{host}}/echo?key={{%key}}
   Authorization: Basic me:{{key}}

   {{key}}

   ###
   # @name whole
   # @assert body == "other"
   # @assert bytes == hex,00;
   # @assert cookie "visit" == "other"
   GET {{host}}/echo
   Authorization: Bearer HEADbearerTAIL

   > {%
   client.log(response.body.key);
   client.test(response.body.key, () => expect(response.body).to.eql({}));
   throw new Error(response.body.key);
   %}

   ###
   # @if whole.response.body.$.key other
   GET {{host}}/skipped

   ###
   POST {{host}}/unsent

   < ./{{%key}}.txt
   """)
            .all();
    StringWriter all =
        new StringWriter().append(events.lines + " " + events.entries + events.nodes.values());
    events.thrown.values().forEach(failure -> describe(failure, all));
    assertThat(all.toString())
        .contains("***", "skipped")
        .doesNotContain(
            "HEAD",
            "TAIL",
            "48 45 41 44",
            "48454144",
            Base64.getEncoder().encodeToString(("me:" + secret).getBytes(UTF_8)));
    assertThat(events.thrown).hasSizeGreaterThanOrEqualTo(3);
  }

  private static void describe(Throwable failure, StringWriter into) {
    failure.printStackTrace(new PrintWriter(into));
    if (failure instanceof AssertionFailedError sides) {
      into.append(sides.getExpected() + " " + sides.getActual());
    }
    Arrays.stream(failure.getSuppressed()).forEach(more -> describe(more, into));
  }
}
