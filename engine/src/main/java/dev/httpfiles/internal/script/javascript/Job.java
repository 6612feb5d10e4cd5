package dev.httpfiles.internal.script.javascript;

import dev.httpfiles.internal.json.InvalidJsonException;
import dev.httpfiles.internal.json.Json;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.script.ScriptDeadline;
import dev.httpfiles.internal.script.ScriptHost;
import dev.httpfiles.internal.script.javascript.calls.HostCall;
import dev.httpfiles.internal.script.javascript.calls.HostCalls;
import dev.httpfiles.internal.script.javascript.calls.Replies;
import dev.httpfiles.internal.script.javascript.calls.Scene;
import dev.httpfiles.internal.script.javascript.source.Rewriter;
import dev.httpfiles.internal.script.javascript.source.Units;
import dev.httpfiles.internal.syntax.DiagnosticException;
import dev.httpfiles.internal.syntax.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import run.endive.runtime.WasmInterruptedException;
import run.endive.wasm.WasmEngineException;

/** One run of one script. It steps the engine until runtime.js says that nothing is left to do. */
final class Job {
  private final Units units;
  private final Span code;
  private final Rewriter.Goal goal;
  private final Scene scene;
  private final Verdicts verdicts;
  private @Nullable Value result;

  Job(Units units, Span code, Rewriter.Goal goal, ScriptHost host) {
    this.units = units;
    this.code = code;
    this.goal = goal;
    scene = new Scene(host, code, units);
    verdicts = new Verdicts(scene);
  }

  Value runOn(QuickJs engine) {
    try {
      Value value = stepToEnd(engine);
      verdicts.conclude();
      return value;
    } catch (DiagnosticException stopped) {
      verdicts.abandonTests(stopped.diagnostic());
      throw stopped;
    }
  }

  private Value stepToEnd(QuickJs engine) {
    Watchdog watchdog = new Watchdog(scene.deadline());
    try (watchdog) {
      while (result == null) {
        engine.step(
            (name, arguments) -> {
              watchdog.leaveEngine();
              String reply = answer(name, arguments);
              watchdog.enterEngine();
              return reply;
            });
      }
      return result;
    } catch (WasmInterruptedException interrupted) {
      throw watchdog.hasExpired()
          ? scene.deadline().exceeded(code)
          : ScriptDeadline.interrupted(code);
    } catch (WasmEngineException | StackOverflowError | OutOfMemoryError crash) {
      throw crash instanceof OutOfMemoryError || engine.isNearlyFull()
          ? Verdicts.outOfMemory(code)
          : new DiagnosticException(
              "the script ran out of stack or asked for too much memory at once",
              code,
              "look for a function that calls itself without end, or for data that nests very deeply");
    }
  }

  /** The first character of a reply says what the rest is; see {@code call} in runtime.js. */
  private String answer(String name, String arguments) {
    try {
      return Replies.encode(
          dispatch(name, new HostCall(scene, Json.parse(arguments, scene.host().limits()))));
    } catch (Scene.Stop stop) {
      throw stop.reason();
    } catch (DiagnosticException refused) {
      return Replies.failure(
          refused.diagnostic().message(), verdicts.remember(refused.diagnostic()));
    } catch (InvalidJsonException tooDeep) {
      return Replies.failure("cannot pass this value on: " + tooDeep.reason(), -1);
    } catch (java.security.GeneralSecurityException | IllegalArgumentException misuse) {
      return Replies.failure(String.valueOf(misuse.getMessage()), -1);
    }
  }

  private @Nullable Object dispatch(String name, HostCall call)
      throws java.security.GeneralSecurityException {
    switch (name) {
      case "job" -> {
        return describe();
      }
      case "library" -> {
        return BootImage.library(call.text(0));
      }
      case "declare" -> {
        return verdicts.declare(call.text(0), call.text(1));
      }
      case "finish" -> verdicts.finish(call.integer(0), call.items(1));
      case "outside" -> verdicts.outsideTests(call.items(0));
      case "done" -> result = call.value(0);
      default -> {
        return HostCalls.answer(name, call);
      }
    }
    return null;
  }

  private Map<String, Object> describe() {
    Map<String, Object> job = units.enter(code, goal);
    scene
        .host()
        .response()
        .ifPresent(seen -> job.put("status", seen.exchange().response().status()));
    return job;
  }
}
