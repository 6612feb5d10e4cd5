package dev.httpfiles.internal.eval;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.httpfiles.internal.exchange.Header;
import dev.httpfiles.internal.exchange.Response;
import dev.httpfiles.internal.exchange.UndecodableBodyException;
import dev.httpfiles.internal.model.Expression;
import dev.httpfiles.internal.model.Limits;
import dev.httpfiles.internal.model.Query;
import dev.httpfiles.internal.model.QueryKind;
import dev.httpfiles.internal.model.Value;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueriesTest {
  @Test
  void theResponsesPartsAreRead() {
    Bench bench =
        Bench.of(
            "text/plain", "abc".getBytes(UTF_8), new Header("Vary", "a"), new Header("vary", "b"));
    bench.variables.put("v", Value.of(1));
    bench.passes(
        """
    status == 200
    version == "1.1"
    duration == 38
    header "CONTENT-TYPE" == "text/plain"
    header "Vary" nth 1 == "b"
    md5 == hex,900150983cd24fb0d6963f7d28e17f72;
    sha256 startsWith hex,ba7816bf;
    regex "a(.)" == "b"
    variable "v" == 1
    variable "w" not exists
    redirects count == 0
    messages isEmpty
    certificate "Subject" not exists""");
    bench.fails(
        "header \"Vari\" exists => the headers are Content-Type, Vary, vary; did you mean Vary?\nload \"p95\" < 1 => this request is not one");
  }

  @Test
  void redirectsLeadToTheLastUrl() {
    Response moved = Response.of(302, List.of(), new byte[0]);
    new Bench(
            Bench.hop("http://h/1", moved),
            Bench.hop("http://h/2", moved),
            Bench.hop("http://h/3", Response.of(200, List.of(), new byte[0])))
        .passes(
            "url == \"http://h/3\"\nredirects count == 2\nredirects first location == \"http://h/2\"");
  }

  @Test
  void rawBytesKeepTheirCodingAndABrokenCodingFailsTheCheck() {
    Response response =
        new Response(
            "2",
            200,
            "",
            List.of(),
            new byte[] {7},
            () -> {
              throw new UndecodableBodyException("the gzip is broken");
            },
            List.of(),
            "10.0.0.1",
            null);
    Bench bench = new Bench(Bench.hop("http://h/", response));
    bench.passes("rawbytes == hex,07;\nip == \"10.0.0.1\"");
    bench.fails(
        "body exists => the gzip is broken\njsonpath \"$\" not exists => the gzip is broken");
  }

  @Test
  void cookiesHaveTypedAttributes() {
    Bench bench =
        Bench.of(
            "text/plain",
            new byte[0],
            new Header(
                "Set-Cookie",
                "a=x=y; max-age=60; Secure; Domain=shop.test; Expires=Wed, 13-Jan-2021 22:23:01 GMT"),
            new Header("Set-Cookie", "b=; Expires=soon"),
            new Header("Set-Cookie", "c=1"));
    bench.passes(
        """
    cookie "a" == "x=y"
    cookie "a[Max-Age]" == 60
    cookie "a[Secure]" exists
    cookie "a[HttpOnly]" not exists
    cookie "a[Expires]" dateFormat "%F %T" == "2021-01-13 22:23:01"
    cookie "b" isEmpty""");
    bench.fails(
        "cookie \"b[Expires]\" exists => is not a date\ncookie \"other\" exists => the cookies are a, b, c");
    assertThat(
            Stream.of("value", "domain", "flag", "path", "secure", "expires")
                .map(
                    field ->
                        bench.query(QueryKind.COOKIE_FIELD, "a", field)
                            + " "
                            + bench.query(QueryKind.COOKIE_FIELD, "c", field)))
        .containsExactly(
            "x=y 1", ".shop.test shop.test", "TRUE FALSE", "/a /a", "TRUE FALSE", "1060 0");
  }

  @Test
  void aBodyIsReadInItsCharset() {
    Bench.of("application/json; charset=ISO-8859-1", "[\"é\"]".getBytes(ISO_8859_1))
        .passes("jsonpath \"$[0]\" == \"é\"");
    Bench.of("text/plain; charset=utf-16", "é".getBytes(StandardCharsets.UTF_16))
        .passes("body == \"é\"");
    Bench.of("text/plain; charset=utf-16", "é".getBytes(StandardCharsets.UTF_16LE))
        .passes("body == \"é\"");
    Bench.of("text/plain", "aé".getBytes(ISO_8859_1))
        .fails("body exists => the body is not valid UTF-8, at byte 1");
  }

  @Test
  void aBodyThatIsNotJsonFailsEveryPath() {
    Bench.of("text/html", "<p>Oops")
        .fails("jsonpath \"$.a\" not exists => the body is not JSON; it is text/html, \"<p>Oops\"");
    Bench.json("").fails("jsonpath \"$\" exists => it is empty");
    Bench.json("[".repeat(100_000)).fails("jsonpath \"$\" exists => limit.nesting");
  }

  @Test
  void aBodyIsParsedOnce() {
    Bench bench = Bench.json("{\"a\": [1]}");
    Expression path = Bench.check("jsonpath \"$\" exists").subject();
    assertThat(bench.evaluator.value(path))
        .isSameAs(bench.evaluator.value(path))
        .isSameAs(bench.observation.json(Limits.DEFAULT).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "HEADER, x-sent, yes",
    "COOKIE, b, 2",
    "LOOSE_JSONPATH, $.sent, 1",
    "URL, , http://shop.test/a/b?q=1",
    "BODY, , '{\"sent\": 1}'"
  })
  void aReferenceReadsTheRequestToo(QueryKind kind, String argument, String expected) {
    Query query =
        new Query(kind, argument == null ? List.of() : Bench.literals(argument), Bench.SOMEWHERE);
    assertThat(
            Bench.json("{}")
                .evaluator
                .text(
                    new Expression.Reference(
                        "login", Expression.Side.REQUEST, query, Bench.SOMEWHERE)))
        .isEqualTo(expected);
  }

  @Test
  void aCertificateReadsAsInCurl() throws Exception {
    var generator = KeyPairGenerator.getInstance("EC");
    var keys = generator.generateKeyPair();
    var name = new X500Name("C=US,O=Shop,CN=shop.test");
    var names =
        new GeneralNames(
            new GeneralName[] {new GeneralName(2, "shop.test"), new GeneralName(7, "127.0.0.1")});
    var holder =
        new JcaX509v3CertificateBuilder(
                name,
                BigInteger.valueOf(0x80_0F),
                Date.from(Instant.EPOCH),
                Date.from(Instant.parse("2040-01-01T00:00:00Z")),
                name,
                keys.getPublic())
            .addExtension(Extension.subjectAlternativeName, false, names)
            .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()));
    var certificate = new JcaX509CertificateConverter().getCertificate(holder);
    new Bench(
            Bench.hop(
                "https://shop.test/",
                new Response(
                    "1.1",
                    200,
                    "",
                    List.of(),
                    new byte[0],
                    () -> new byte[0],
                    List.of(),
                    null,
                    certificate)))
        .passes(
            """
    certificate "Subject" == "C=US, O=Shop, CN=shop.test"
    certificate "Issuer" == "C=US, O=Shop, CN=shop.test"
    certificate "Serial-Number" == "80:0f"
    certificate "Start-Date" dateFormat "%Y" == "1970"
    certificate "Expire-Date" dateFormat "%Y" == "2040"
    certificate "Subject-Alt-Name" == "DNS:shop.test, IP Address:127.0.0.1"
    certificate "Value" startsWith "-----BEGIN CERTIFICATE-----\\nMI\"""");
  }
}
