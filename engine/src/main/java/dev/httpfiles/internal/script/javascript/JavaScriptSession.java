package dev.httpfiles.internal.script.javascript;

import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.script.ScriptHost;
import dev.httpfiles.internal.script.ScriptLanguage;
import dev.httpfiles.internal.script.javascript.shortcut.Shortcut;
import dev.httpfiles.internal.script.javascript.source.Rewriter;
import dev.httpfiles.internal.script.javascript.source.Units;
import dev.httpfiles.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/** The scripts of one run of one file, on an engine that no other file has touched. */
final class JavaScriptSession implements ScriptLanguage.Session {
  private @Nullable Realm idle;

  private record Realm(QuickJs engine, Units units) {}

  @Override
  public void run(Span code, ScriptHost host) {
    // Once a script has run on the engine, it may have changed what any name means.
    if (idle != null || !Shortcut.tryToRun(code, host)) {
      perform(code, Rewriter.Goal.SCRIPT, host);
    }
  }

  @Override
  public Value evaluate(Span expression, ScriptHost host) {
    return perform(expression, Rewriter.Goal.EXPRESSION, host);
  }

  @Override
  public void close() {
    idle = null;
  }

  private Value perform(Span code, Rewriter.Goal goal, ScriptHost host) {
    // A script that makes another request run finds no idle realm, so the inner script gets its
    // own.
    Realm realm = idle == null ? new Realm(BootImage.start(), new Units()) : idle;
    idle = null;
    try {
      return new Job(realm.units(), code, goal, host).runOn(realm.engine());
    } finally {
      if (realm.engine().isReusable()) {
        idle = realm;
      }
    }
  }
}
