package dev.httpfiles.internal.script.javascript;

import dev.httpfiles.internal.model.Script;
import dev.httpfiles.internal.script.ScriptLanguage;

/** The language of the scripts in .http files. */
public final class JavaScript implements ScriptLanguage {
  @Override
  public String name() {
    return Script.JAVASCRIPT;
  }

  @Override
  public Session open() {
    return new JavaScriptSession();
  }
}
