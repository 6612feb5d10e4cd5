package dev.httpfiles.internal.script.javascript;

import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.result.Mismatch;
import dev.httpfiles.internal.result.Outcome;
import dev.httpfiles.internal.script.CodeLines;
import dev.httpfiles.internal.script.javascript.calls.HostCall;
import dev.httpfiles.internal.script.javascript.calls.Scene;
import dev.httpfiles.internal.syntax.Diagnostic;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a script threw into the outcomes of its tests and of its request. */
final class Verdicts {
  private final Scene scene;
  private final Map<Integer, Declared> unfinished = new LinkedHashMap<>();
  private final List<Diagnostic> refusals = new ArrayList<>();
  private int declared;
  private @Nullable Diagnostic error;

  private record Declared(String name, Span at) {}

  Verdicts(Scene scene) {
    this.scene = scene;
  }

  static DiagnosticException outOfMemory(Span at) {
    return new DiagnosticException(
        "the script ran out of memory",
        at,
        "look for a loop that gathers without end, or give Java more with -Xmx; a script may use a third of it");
  }

  /** Keeps a refusal of the host, whose fix is wanted if the script does not catch it. */
  int remember(Diagnostic refusal) {
    refusals.add(refusal);
    return refusals.size() - 1;
  }

  int declare(String name, String stack) {
    unfinished.put(declared, new Declared(name, lineOf(stack, scene.at())));
    return declared++;
  }

  /** Whatever a test throws fails it, but for a refusal of the host, which breaks it. */
  void finish(int id, List<Value> failures) {
    Declared test = requireNonNull(unfinished.remove(id));
    List<Mismatch> mismatches = new ArrayList<>();
    for (Value failure : failures) {
      HostCall parts = new HostCall(scene, failure);
      if (parts.has(5)) {
        scene.host().test(test.name(), test.at(), new Outcome.Broken(diagnostic(parts)));
        return;
      }
      mismatches.add(mismatch(parts, test.at()));
    }
    scene
        .host()
        .test(
            test.name(),
            test.at(),
            mismatches.isEmpty() ? Outcome.PASSED : new Outcome.Failed(mismatches));
  }

  /** With no failure, this records that a check outside the tests passed. */
  void outsideTests(List<Value> failures) {
    if (failures.isEmpty()) {
      scene.host().check(scene.at(), null);
    }
    for (Value failure : failures) {
      HostCall parts = new HostCall(scene, failure);
      if (parts.flag(0)) {
        Mismatch mismatch = mismatch(parts, scene.at());
        scene.host().check(mismatch.span(), mismatch);
      } else if (error == null) {
        error = diagnostic(parts);
      }
    }
  }

  void conclude() {
    if (error != null) {
      throw new DiagnosticException(error);
    }
    abandonTests(
        Diagnostic.error(
            "the test was declared after its script had ended",
            scene.at(),
            "await the work that declares it"));
  }

  void abandonTests(Diagnostic cause) {
    unfinished
        .values()
        .forEach(
            test ->
                scene
                    .host()
                    .test(
                        test.name(),
                        test.at(),
                        new Outcome.Broken(
                            Diagnostic.error(cause.message(), test.at(), cause.fix()))));
    unfinished.clear();
  }

  /** A failure's parts: is it an assertion, message, stack, expected, actual, refusal. */
  private Mismatch mismatch(HostCall parts, Span fallback) {
    return new Mismatch(
        parts.text(1),
        lineOf(parts.text(2), fallback),
        parts.has(3) ? parts.text(3) : null,
        parts.has(4) ? parts.text(4) : null);
  }

  /** The engine places a call at its last argument, which is not what a reader looks for. */
  private Span lineOf(String stack, Span fallback) {
    Span place = scene.units().locate(stack, fallback);
    return place.equals(fallback) ? place : CodeLines.around(place);
  }

  private Diagnostic diagnostic(HostCall parts) {
    Span at = scene.units().locate(parts.text(2), scene.at());
    if (parts.has(5) && parts.integer(5) < refusals.size()) {
      Diagnostic refusal = refusals.get(parts.integer(5));
      return refusal.span().equals(scene.at())
          ? Diagnostic.error(refusal.message(), at, refusal.fix())
          : refusal;
    }
    return parts.text(1).equals("InternalError: out of memory")
        ? outOfMemory(at).diagnostic()
        : Diagnostic.error(parts.text(1), at, null);
  }
}
