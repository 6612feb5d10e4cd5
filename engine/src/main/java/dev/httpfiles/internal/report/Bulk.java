package dev.httpfiles.internal.report;

import dev.httpfiles.internal.exchange.Exchange;
import dev.httpfiles.internal.exchange.Hop;
import dev.httpfiles.internal.exchange.Outgoing;
import dev.httpfiles.internal.exchange.Response;
import dev.httpfiles.internal.exchange.SentRequest;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.result.Attempt;
import dev.httpfiles.internal.result.Mismatch;
import dev.httpfiles.internal.result.Outcome;
import dev.httpfiles.internal.result.TestResult;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces each part of a result that can be as large as a body. */
record Bulk(UnaryOperator<byte[]> bytes, UnaryOperator<String> text, UnaryOperator<Value> value) {
  TestResult in(TestResult test) {
    return new TestResult(
        test.name(),
        test.index(),
        test.span(),
        in(test.outcome()),
        test.attempts().stream().map(this::in).toList(),
        test.children().stream().map(this::in).toList(),
        test.log().stream().map(text).toList(),
        test.warnings(),
        test.duration());
  }

  private Attempt in(Attempt attempt) {
    Outgoing outgoing = attempt.outgoing();
    Exchange exchange = attempt.exchange();
    return new Attempt(
        outgoing == null
            ? null
            : new Outgoing(
                outgoing.method(),
                outgoing.url(),
                outgoing.headers(),
                outgoing.cookies(),
                exchange == null ? bytes.apply(outgoing.body()) : new byte[0],
                List.of(),
                outgoing.options()),
        exchange == null ? null : new Exchange(exchange.hops().stream().map(this::in).toList()),
        attempt.captures().stream()
            .map(
                capture ->
                    new Attempt.Captured(
                        capture.name(), value.apply(capture.value()), capture.secret()))
            .toList(),
        attempt.checks().stream().map(this::in).toList(),
        in(attempt.outcome()));
  }

  private Attempt.Checked in(Attempt.Checked check) {
    Mismatch mismatch = check.mismatch();
    return mismatch == null ? check : new Attempt.Checked(check.span(), in(mismatch));
  }

  private Hop in(Hop hop) {
    SentRequest request = hop.request();
    Response response = hop.response();
    byte[] body = bytes.apply(Content.bytes(response));
    return new Hop(
        new SentRequest(
            request.method(), request.url(), request.headers(), bytes.apply(request.body())),
        new Response(
            response.version(),
            response.status(),
            response.reason(),
            response.headers(),
            body,
            () -> body,
            List.of(),
            response.ip(),
            response.certificate()),
        hop.timings());
  }

  private Outcome in(Outcome outcome) {
    return outcome instanceof Outcome.Failed failed
        ? new Outcome.Failed(failed.mismatches().stream().map(this::in).toList())
        : outcome;
  }

  private Mismatch in(Mismatch mismatch) {
    String expected = mismatch.expected();
    String actual = mismatch.actual();
    return new Mismatch(
        text.apply(mismatch.message()),
        mismatch.span(),
        expected == null ? null : text.apply(expected),
        actual == null ? null : text.apply(actual));
  }
}
