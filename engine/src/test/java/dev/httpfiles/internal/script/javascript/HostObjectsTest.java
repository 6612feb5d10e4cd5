package dev.httpfiles.internal.script.javascript;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.testing.Ran;
import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.ScriptRuns;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostObjectsTest extends ScriptRuns {
  @Test
  void globalsKeepTheirTypesAndCanBeCleared() {
    assertThat(
            printed(
                """
        const g = client.global;
        console.log(g.isEmpty(), g.get('a'));
        g.set('a', {n: [1.5, null]}); g.set('b', 2); g.set('c', '{{host}}'); g.set('d', 1); g.set('d', undefined);
        console.log(g.isEmpty(), g.get('a'), g.get('b') + 1, client.variables.global.get('c'), g.get('d'));
        g.clear('a'); console.log(g.get('a'));
        g.clearAll(); console.log(client.isEmpty());"""))
        .containsExactly("true null", "false {\"n\":[1.5,null]} 3 {{host}} null", "null", "true");
  }

  @Test
  void globalHeadersGoOnLaterRequests() {
    runs.http(
            """
        GET {{host}}/a

        > {% client.global.headers.set("X-Key", "k") %}
        ###
        GET {{host}}/a

        > {% client.global.headers.set("x-key", null) %}
        ###
        GET {{host}}/a
        """)
        .assertPassed();
    assertThat(server.arrivals())
        .extracting(arrival -> arrival.header("X-Key").orElse("-"))
        .containsExactly("-", "k", "-");
  }

  @Test
  void aScriptReadsTheRequestAsWrittenAndAsFilled() {
    Ran ran =
        runs.file("http-client.env.json", "{\"dev\": {\"who\": \"me\"}}")
            .set("env", "dev")
            .http(
                """
        @place = here

        ###
        < {%
          request.variables.set("v", 1);
          const header = request.headers.findByName("x-a");
          console.log(request.method, request.url.getRaw(), request.body.getRaw(), request.body.tryGetSubstituted());
          console.log(header.name, header.getRawValue(), header.tryGetSubstitutedValue(), request.headers.findByName("no"), request.headers.all().length);
          console.log(request.environment.get("who"), request.environment.get("no"), client.variables.file.get("place"), typeof response);
          request.variables.set("late", 2);
        %}
        PUT {{host}}/a
        X-A: {{who}}

        {{v}} {{late}}

        > {% console.log(request.body(), request.url().endsWith("/a"), request.variables.get("v")) %}
        """);
    assertThat(ran.assertPassed().log())
        .containsExactly(
            "PUT {{host}}/a {{v}} {{late}} 1 {{late}}",
            "X-A {{who}} me null 1",
            "me null here undefined",
            "1 2 true 1");
  }

  @Test
  void kulalaCallsNameAndMethod() {
    assertThat(
            runs.http(
                    "GET {{host}}/a\nX-A: 1\n\n> {% console.log(request.method(), request.headers.all()[0].name(), response.responseCode) %}")
                .log())
        .containsExactly("GET X-A 200");
  }

  @Test
  void aListIsIteratedFromZero() {
    Ran ran =
        runs.file("http-client.env.json", "{\"dev\": {}}")
            .set("env", "dev")
            .http(
                """
        < {% request.variables.set("id", ["x", "y"]) %}
        GET {{host}}/a?id={{id}}

        > {% console.log(request.iteration(), request.templateValue(0)) %}
        """);
    assertThat(ran.assertPassed().log()).containsExactly("0 x", "1 y");
  }

  @Test
  void replaysAreCountedFromOneUntilASkip() {
    runs.http(
        """
        < {%
          const item = ["x", "y"][request.iteration() - 1];
          if (!item) return request.skip();
          request.variables.set("item", item);
        %}
        GET {{host}}/a?{{item}}

        > {% request.replay() %}
        """);
    assertThat(server.lines()).containsExactly("GET /a?x", "GET /a?y");
  }

  @Test
  void headersCookiesAndTypeAreRead() {
    server.on(
        "/a",
        new Reply(
                200,
                List.of(new Header("Content-Type", "Text/Plain; charset=ISO-8859-1")),
                "é".getBytes(ISO_8859_1))
            .with("Set-Cookie", "a=1=2; Path=/; Max-Age=5; HttpOnly")
            .with("Set-Cookie", "b="));
    assertThat(
            printed(
                """
        const h = response.headers, [a] = response.cookiesByName('a');
        console.log(response.body, response.contentType.mimeType, response.contentType.charset);
        console.log(h.valueOf('none'), h.valuesOf('none'), h.valuesOf('set-cookie').length, h.all()['Set-Cookie'].value[1]);
        console.log(a.value, a.path, a.maxAge, a.httpOnly, a.secure, response.cookies().length);"""))
        .containsExactly("é text/plain ISO-8859-1", "null [] 2 b=", "1=2 / 5 true false 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "application/problem+json|[1]|object",
        "application/json|{broken|string",
        "application/json|''|string",
        "text/plain|[1]|string",
        "application/json|null|object"
      })
  void aBodyIsJsonWhenItsTypeSaysSoAndItIs(String type, String body, String expected) {
    server.on("/a", Reply.of(type, body));
    assertThat(printed("client.log(typeof response.body)")).containsExactly(expected);
  }

  @Test
  void markupIsTextAndADocument() {
    server.on(
        "/a",
        Reply.of(
            "application/xml",
            "<r xmlns:p='urn:p'><Item id='a' class='x y'>one</Item><Item name='n'>t<b>w</b>o</Item><p:q>3</p:q></r>"));
    assertThat(
            printed(
                """
        const body = response.body, items = body.getElementsByTagName('Item');
        console.log(body.includes('one'), items.length, items.item(1).textContent, items[0].getAttribute('id'), items[0].parentNode.tagName);
        console.log(body.getElementById('a') === body.getElementsByClassName('y')[0], body.getElementsByName('n')[0].firstChild.nodeValue, body.getElementsByTagNameNS('urn:p', 'q')[0].textContent);
        console.log(xpath(body, '//Item/@id'), xpath(body, '//Item'), xpath(body, 'count(//Item)'), xpath(body, '//none'), xpath(items[1], 'b'));
        console.log(new DOMParser().parseFromString('<p>a<input value=v>', 'text/html').querySelector('p > input').value, 'other'.children);"""))
        .containsExactly(
            "true 2 two a r", "true t 3", "a [\"one\",\"two\"] 2 null w", "v undefined");
  }

  @Test
  void anExternalEntityIsNotRead() {
    runs.file("secret.txt", "hidden");
    server.on(
        "/a",
        Reply.of(
            "text/xml",
            "<!DOCTYPE r [<!ENTITY e SYSTEM '"
                + folder.resolve("secret.txt").toUri()
                + "'>]><r>&e;</r>"));
    assertThat(printed("client.log(response.body.documentElement.textContent)"))
        .containsExactly("&e;");
  }

  @Test
  void linesAndMessagesAreDelivered() {
    server.on("/a", Reply.of("application/x-ndjson", "{\"n\":1}\n{\"n\":2}\n{\"n\":3}\n"));
    assertThat(
            printed(
                "response.body.onEachLine((line, stop) => { client.log(line.n); if (line.n == 2) stop() }, () => client.log('end'))"))
        .containsExactly("1", "2", "end");
    server.on("/a", Reply.of("text/event-stream", "data: {\"n\":1}\n\ndata: {\"n\":2}\n\n"));
    assertThat(printed("response.body.onEachMessage(message => client.log(JSON.parse(message).n))"))
        .containsExactly("1", "2");
  }

  @Test
  void jsonPathGivesAValueOrAList() {
    assertThat(
            printed(
                "console.log(...['$.user.name', '$.items[*].n', '$.items[?(@.n > 1)].n', '$.none'].map(p => jsonPath(response.body, p)))"))
        .containsExactly("Zoë [1,2] [2] null");
    assertThat(script("\njsonPath({}, '$[')").problem()).startsWith("test.http:5:");
  }

  @Test
  void dynamicVariablesAreNames() {
    assertThat(
            printed(
                "console.log($uuid.length, $random.uuid !== $random.uuid, $random.integer(5, 6), $random.alphabetic(4).length, $timestamp > 1e9,"
                    + " typeof $random.name.firstName, typeof $random.address.city(), $env.PATH === process.env.PATH, $env.PATH.length > 0)"))
        .containsExactly("36 true 5 4 true string string true true");
  }

  @Test
  void kulalasAssertionsGoOnAfterAFailure() {
    script(
            "assert(1); assert.true(true); client.assert.false(false); assert.same(1, 1); assert.hasString('abc', 'b'); assert.responseHas('responseCode', 200);"
                + " assert.headersHas('content-type', 'application/json'); assert.bodyHas('Zoë'); assert.jsonHas('items.1.n', 2)")
        .assertPassed();
    Ran ran =
        script(
            "assert(0); assert.true(1); client.assert.false(0); assert.same(1, '1', 'why'); assert.hasString('abc', 'x'); assert.responseHas('status', 1);"
                + " assert.headersHas('no', 'x'); assert.bodyHas('x'); assert.jsonHas('id', 8)");
    assertThat(ran.problems())
        .hasSize(9)
        .anyMatch(problem -> problem.endsWith("why: expected \"1\", got 1"));
  }

  @Test
  void urlsAndBase64() {
    assertThat(
            printed(
                """
        const p = new URLSearchParams('?a=1+%C3%A9&b=2&a=3'); p.set('b', 'x&y'); p.append('c', '~');
        console.log(p.getAll('a'), `${p}`);
        const u = new URL('../c?q=a%20b#h', 'https://Example.test:443/a/b/'); console.log(u.href, u.searchParams.get('q'));
        u.searchParams.set('r', 1); console.log(u.search);
        console.log(btoa('é:'), Window.atob('6To'), Buffer.from('é').toString('hex'), Buffer.concat([Buffer.from('w6', 'base64url'), Buffer.from([0xa9])]).toString(), Buffer.from('0102', 'hex').readUInt16BE());"""))
        .containsExactly(
            "[\"1 é\",\"3\"] a=1+%C3%A9&b=x%26y&a=3&c=%7E",
            "https://example.test/a/c?q=a%20b#h a b", "?q=a+b&r=1", "6To= é: c3a9 é 258");
  }

  @Test
  void fetchSendsThroughTheRunner() {
    assertThat(
            printed(
                "const r = await fetch(client.variables.get('host') + '/a', {method: 'post', headers: {'X-A': 1}, body: 'é'}); console.log(r.ok, (await r.json()).id)"))
        .containsExactly("true 7");
    assertThat(
            server.last().line() + server.last().header("X-A").orElseThrow() + server.last().text())
        .isEqualTo("POST /a1é");
  }

  @Test
  void aScriptMayMakeAnotherScriptRun() {
    Ran ran =
        runs.file(
                "t.http",
                """
        ### first
        GET {{host}}/a

        > {% client.global.set("inner", "ran") %}

        ### second
        < {% console.log(request.url.tryGetSubstituted().slice(-3), client.global.get("inner")) %}
        GET {{host}}/a?n={{first.response.body.$.id}}
        """)
            .run("t.http", "second");
    assertThat(ran.assertPassed().log()).containsExactly("n=7 ran");
  }
}
