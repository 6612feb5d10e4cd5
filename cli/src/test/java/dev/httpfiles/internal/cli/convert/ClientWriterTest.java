package dev.httpfiles.internal.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.cli.InFolder;
import dev.httpfiles.internal.cli.Shell;
import dev.httpfiles.testing.DocPage;
import dev.httpfiles.testing.Reply;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class ClientWriterTest extends InFolder {
  private static final String API =
      """
      host
      token=secret

      # Get the thing
      page=1
      > http $host/things/$thing_id page==$page Authorization:"Bearer $token"
      {"title": "a", "class": 1, "price": 1.5, "owner": {"e-mail": "b"}, "tags": [{"on": true}], "any": null, ...}

      # new */ \\u000a
      > http $host/things name=$name size:=2

      # Get the thing
      > http -f -a ann:$token PUT $host/form to==$token string=$class
      [{"string": {}, "rest": [[1]]}]
      """;

  /** Compiles the client beside a class with these statements, and gives what they return. */
  private Object call(String api, String statements) throws Exception {
    Shell.Result client =
        shell.file("shop.apicult", api).run("convert --to client --lossless shop.apicult");
    assertThat(client.code()).as(client.err()).isZero();
    shell
        .file("ShopClient.java", client.out())
        .file(
            "Use.java",
            "public class Use implements java.util.concurrent.Callable<Object> { public Object call() throws Exception { var shop = new ShopClient(\"HOST\");"
                + statements
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                folder.resolve("ShopClient.java").toString(),
                folder.resolve("Use.java").toString());
    assertThat(code).as(messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return ((Callable<?>) loader.loadClass("Use").getConstructor().newInstance()).call();
    }
  }

  @Test
  void theClientSendsTheCallsAndTypesTheResults() throws Exception {
    server
        .on(
            "/things/7",
            Reply.json(
                "{\"title\":\"é\",\"class\":9,\"price\":2.25,\"owner\":{\"e-mail\":\"m\"},\"tags\":[{\"on\":false}],\"more\":5}"))
        .on("/things", Reply.status(204))
        .on("/form", Reply.json("[{\"rest\":[[4]]}]"));
    assertThat(
            call(
                API,
                """
        ShopClient.GetTheThingResult thing = shop.getTheThing("7");
        shop.getTheThing("7", "a&b");
        shop.newU000a("q\\"é");
        long number = thing.classValue() + shop.getTheThing2("x y").get(0).rest2().get(0).get(0);
        boolean on = thing.tags().get(0).on();
        return thing.title() + number + " " + thing.price().negate() + thing.owner().eMail() + on + thing.any() + thing.rest();
        """))
        .isEqualTo("é13 -2.25mfalsenull{more=5}");
    assertThat(server.arrivals())
        .map(
            sent ->
                sent.line()
                    + " "
                    + sent.headerValues("Authorization")
                    + sent.headerValues("Content-Type")
                    + sent.text())
        .containsExactly(
            "GET /things/7?page=1 [Bearer secret][]",
            "GET /things/7?page=a%26b [Bearer secret][]",
            "POST /things [][application/json]{\"name\":\"q\\\"é\",\"size\":2}",
            "PUT /form?to=secret [Basic YW5uOnNlY3JldA==][application/x-www-form-urlencoded]string=x%20y");
  }

  @Test
  void aBadStatusOrTypeIsAnException() throws Exception {
    server
        .on("/things/1", Reply.text("gone").withStatus(410))
        .on("/things/2", Reply.json("{\"class\":1.5}"));
    assertThat(
            call(
                API,
                """
        String seen = "";
        try { shop.getTheThing("1"); } catch (ShopClient.StatusException bad) { seen += bad.status + bad.body; }
        try { shop.getTheThing("2"); } catch (java.io.IOException bad) { seen += bad.getMessage(); }
        return seen;
        """))
        .asString()
        .startsWith("410gone")
        .endsWith("in place of an integer");
  }

  @Test
  void theManualsExampleMakesAClient() throws Exception {
    server.on("/orders", Reply.json("[{\"id\":7}]"));
    assertThat(
            call(
                DocPage.read("docs/dialects.md").examples("apicult").get(0),
                "return shop.findOrders().get(0).id();"))
        .isEqualTo(7L);
  }

  @Test
  void whatAClientCannotDoIsListed() {
    assertThat(
            shell
                .file("a.apicult", "# A\n> http --verify=no x.y\n# B\n> http -f x.y up@a.txt")
                .run("convert --to client a.apicult")
                .err())
        .contains("the option insecure is left out", "the request is left out");
  }
}
