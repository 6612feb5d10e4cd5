package dev.httpfiles.internal.cli.running;

import static java.util.Objects.requireNonNull;

import dev.httpfiles.internal.cli.Arguments;
import dev.httpfiles.internal.cli.Commands;
import dev.httpfiles.internal.cli.Interruption;
import dev.httpfiles.internal.cli.Terminal;
import dev.httpfiles.internal.cli.UsageException;
import dev.httpfiles.internal.cli.check.FileNames;
import dev.httpfiles.internal.cli.input.Input;
import dev.httpfiles.internal.cli.input.Inputs;
import dev.httpfiles.internal.format.Formats;
import dev.httpfiles.internal.model.Template;
import dev.httpfiles.internal.run.Run;
import dev.httpfiles.internal.settings.RunSettings;
import dev.httpfiles.internal.settings.Setting;
import dev.httpfiles.internal.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs the files again whenever one changes. It looks only at files that the run reads, so that a
 * log or a report beside them starts nothing. It polls, as that also works on network and container
 * mounts.
 */
final class Watch {
  private static final Duration INTERVAL = Duration.ofMillis(250);

  /** What the dialects look for in a file's folder and above. */
  private static final List<String> ENVIRONMENTS =
      List.of(
          "http-client.env.json",
          "http-client.private.env.json",
          "http-client.env.json.user",
          ".env",
          ".vscode/settings.json",
          "treq.jsonc",
          "treq.json",
          "environments.json",
          ".httl");

  private final Arguments arguments;
  private final Settings settings;
  private final RunMode mode;
  private final Terminal terminal;

  Watch(Arguments arguments, Settings settings, RunMode mode, Terminal terminal) {
    this.arguments = arguments;
    this.settings = settings;
    this.mode = mode;
    this.terminal = terminal;
  }

  int untilInterrupted() {
    if (!Inputs.namesFiles(arguments)) {
      throw new UsageException("--watch needs files, and cannot read standard input");
    }
    // A wrong command line ends it now. Later, a missing file may be one that an editor is saving.
    Workload.find(arguments, settings, terminal);
    while (true) {
      List<Input> inputs = inputs();
      Map<Path, String> own = stamps(ownFiles(inputs));
      Commands.reporting(terminal, () -> Execution.run(arguments, settings, mode, terminal));
      // Stamped after the run, which may itself write a file that it reads.
      Set<Path> referred = referredTo(inputs);
      Map<Path, String> others = stamps(referred);
      if (!terminal.interruption().isRequested()) {
        terminal.err("\nWaiting for a change. Ctrl-C ends it.");
      }
      do {
        if (terminal.interruption().await(INTERVAL)) {
          return Interruption.EXIT_CODE;
        }
      } while (own.equals(stamps(ownFiles(inputs()))) && others.equals(stamps(referred)));
    }
  }

  private List<Input> inputs() {
    try {
      return Workload.find(arguments, settings, terminal).all();
    } catch (UsageException missing) {
      return List.of();
    }
  }

  private Set<Path> ownFiles(List<Input> inputs) {
    Set<Path> files = new HashSet<>();
    Set<Path> folders = new HashSet<>();
    for (Input input : inputs) {
      Path path = requireNonNull(input.path());
      files.add(path);
      for (Path folder = path.getParent();
          folder != null && folders.add(folder);
          folder = folder.getParent()) {
        for (String name : ENVIRONMENTS) {
          files.add(folder.resolve(name));
        }
      }
    }
    for (Setting setting : List.of(RunSettings.VARIABLES_FILE, RunSettings.SECRETS_FILE)) {
      for (String name : settings.list(setting)) {
        files.add(terminal.folder().resolve(name));
      }
    }
    return files;
  }

  private Set<Path> referredTo(List<Input> inputs) {
    Formats formats = Run.formats(settings);
    Set<Path> files = new HashSet<>();
    for (Input input : inputs) {
      for (Template name : FileNames.readBy(input.read(formats))) {
        name.constant()
            .ifPresent(text -> files.add(requireNonNull(input.path()).resolveSibling(text)));
      }
    }
    return files;
  }

  private static Map<Path, String> stamps(Set<Path> files) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path file : files) {
      stamps.put(file, file.toFile().lastModified() + " " + file.toFile().length());
    }
    return stamps;
  }
}
