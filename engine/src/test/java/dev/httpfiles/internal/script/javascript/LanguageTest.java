package dev.httpfiles.internal.script.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.ScriptRuns;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest extends ScriptRuns {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
      class A { #x = 1; static s = 2; get x() { return this.#x } } class B extends A { y = super.x + A.s } log(new B().y) ==> 3
      const {id, ...rest} = response.body, [first, ...more] = rest.items; log(Math.max(id, ...more.map(i => i.n))) ==> 7
      const seen = []; for (let i = 0; i < 2; i++) { const k = i * 2; seen.push(() => i + k) } log(seen.map(f => f())) ==> [0,3]
      log(`${response.body.user?.name}:${response.body.none?.x ?? 'none'}`) ==> Zoë:none
      log(/(?<y>\\d{4})/u.exec('in 2024').groups.y, 2n ** 64n) ==> 2024 18446744073709551616
      log(await Promise.all([1, (async x => x + 1)(1), sleep(1).then(() => 3)])) ==> [1,2,3]
      async function f(a, {b} = {b: 2}) { var a = a || 1; return a + b + arguments.length } log(await f()) ==> 3
      class A { m() { return 1 } } class B extends A { async m() { return super.m() + this.k } k = 2; static async ['n']() { return 5 } } log(await new B().m(), await B.n()) ==> 3 5
      const o = {async: 1, async get(x) { return x }}; log(o.async + await o.get(2)) ==> 3
      const f = true ? async () => 1 > 0 ? 'a' : 'b' : null, g = `${await f()}${await (async () => `}`)()}`; log(g) ==> a}
      async function* g() { yield 1; yield await 2 } let s = 0; for await (const n of g()) s += n; log(s) ==> 3
      const async = x => x; log(async (4) / 2, /async () => ['"]/.source.length, 'async function(){') ==> 2 16 async function(){
      try { await (async () => { throw 'x' })() } catch (e) { log(e, (async () => {})() instanceof Promise) } ==> x true
      const t = new EventTarget(); t.addEventListener('a', e => log(e.type)); t.dispatchEvent(new Event('b')); t.dispatchEvent(new Event('a')) ==> a
      log(JSON.parse('9007199254740993'), JSON.parse('{"":{"__proto__":[1e20, 9007199254740991, "9007199254740993", -9007199254740992]}}')[''].__proto__.map(n => typeof n)) ==> 9007199254740993 ["number","number","string","bigint"]
      undeclared = 5; log(undeclared); return; log(6) ==> 5
      log(new Date(0).getHours(), typeof Java, typeof java, typeof Packages, typeof java_invoke, typeof Javy) ==> 0 undefined undefined undefined undefined undefined
      const a = {n: new Map([[1, [2]]])}, b = structuredClone(a); b.n.get(1).push(3); log(a.n, b.n) ==> [[1,[2]]] [[1,[2,3]]]
      const a = {}; a.a = a; log('%s is', 'it', a, undefined, new TypeError('t')) ==> it is {"a":"[Circular]"} undefined TypeError: t
      """)
  void runsTodaysJavaScript(String code, String expected) {
    assertThat(printed("const log = console.log; " + code)).containsExactly(expected);
  }

  @Test
  void anAsyncArrowEndsWhereASemicolonIsImplied() {
    assertThat(
            printed(
                """
        const f = async x => x
          + 1
        const g = async () => { return 5 }
        [1].forEach(n => client.log(n))
        client.log(await f(1) + await g())"""))
        .containsExactly("1", "7");
  }

  @Test
  void timersFireInOrderAfterPromiseJobs() {
    assertThat(
            printed(
                """
        setTimeout(() => client.log('late'), 9);
        let n = 0; const id = setInterval(word => { client.log(word); if (++n == 2) clearInterval(id) }, 2, 'tick');
        clearTimeout(setTimeout(() => client.log('never'), 1));
        queueMicrotask(() => client.log('job'));
        client.log('now');"""))
        .containsExactly("now", "job", "tick", "tick", "late");
  }

  @Test
  void largeIntegersReachTheNextRequestWhole() {
    server.on(
        "/big",
        Reply.json(
            "{\"id\": 9007199254740993, \"all\": [-12345678901234567890123], \"small\": 1.5}"));
    runs.http(
            """
        GET {{host}}/big

        > {%
          client.global.set("id", response.body.id);
          client.global.set("whole", response.body);
          client.global.set("again", JSON.parse(JSON.stringify(client.global.get("whole"))).all[0]);
          client.global.set("text", `${response.body.id}/` + jsonPath(response.body, "$.id"));
          client.global.set("written", 9007199254740995);
          client.test("exact", () => client.assert(response.body.id === 9007199254740993 && response.body.id !== 9007199254740992));
        %}

        ###
        POST {{host}}/a

        {{id}} {{whole}} {{again}} {{text}} {{written}}
        """)
        .assertPassed();
    assertThat(server.last().text())
        .isEqualTo(
            "9007199254740993 {\"id\":9007199254740993,\"all\":[-12345678901234567890123],\"small\":1.5}"
                + " -12345678901234567890123 9007199254740993/9007199254740993 9007199254740995");
  }

  @Test
  void nothingLeaksFromOneFileToTheNext() {
    String code =
        """
        client.log([globalThis.left, [].left, Buffer.left, client.left, client.global.get('left')].join());
        globalThis.left = Array.prototype.left = Buffer.left = client.left = 1; client.global.set('left', 1);
        client.log(Math.random());""";
    List<String> first = printed(code);
    List<String> second = printed(code);
    List<String> third = printed(code);
    assertThat(List.of(first.get(0), second.get(0), third.get(0))).containsOnly(",,,,");
    assertThat(List.of(first.get(1), second.get(1), third.get(1))).doesNotHaveDuplicates();
  }

  @Test
  void scriptsOfOneFileMayDeclareTheSameNames() {
    assertThat(
            runs.http("GET {{host}}/a\n\n> {% const a = 1; client.log(a) %}\n\n###\n".repeat(2))
                .assertPassed()
                .log())
        .containsExactly("1", "1");
  }

  @Test
  void aLocaleThatIsIgnoredIsNamed() {
    assertThat(printed("(1.5).toLocaleString('de')"))
        .singleElement()
        .asString()
        .startsWith("warning: toLocaleString ignores");
  }
}
