package dev.httpfiles.internal.cli;

/** The entry point of the runnable jar. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Terminal terminal = Terminal.ofProcess();
    Interruption.watch(terminal.interruption());
    int code = 3;
    try {
      code = Commands.run(ProcessText.arguments(words), terminal);
    } catch (OutOfMemoryError full) {
      terminal.error("Java ran out of memory; give it more, such as HTTPFILES_OPTS=-Xmx2g");
    } finally {
      terminal.interruption().commandEnded();
    }
    System.exit(code);
  }
}
