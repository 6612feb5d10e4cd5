package dev.httpfiles.internal.script;

/** One script's output, bounded so that a loop that prints cannot fill the heap. */
public final class ScriptLog {
  private static final int MOST_CHARACTERS = 8 << 20;
  private static final int COST_OF_A_LINE = 32;
  private final ScriptHost host;
  private long written;

  public ScriptLog(ScriptHost host) {
    this.host = host;
  }

  public void line(String text) {
    if (written > MOST_CHARACTERS) {
      return;
    }
    written += text.length() + COST_OF_A_LINE;
    host.log(
        written > MOST_CHARACTERS
            ? "(the script printed more than 8 MB; the rest is left out)"
            : text);
  }
}
