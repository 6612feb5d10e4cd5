package dev.httpfiles.internal.script.javascript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roastedroot.quickjs4j.core.JavyPluginModule;
import org.jspecify.annotations.Nullable;
import run.endive.runtime.ByteArrayMemory;
import run.endive.runtime.HostFunction;
import run.endive.runtime.ImportValues;
import run.endive.runtime.Instance;
import run.endive.runtime.Memory;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;
import run.endive.wasm.types.MemoryLimits;

/**
 * One QuickJS engine. It drives quickjs4j's module directly: that library's own wrapper loads an
 * ObjectMapper and a file system, and cannot copy an engine.
 */
final class QuickJs {
  static final long MOST_BYTES = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 3);
  private static final WasmModule MODULE = JavyPluginModule.load();
  private static final int MOST_PAGES = (int) (MOST_BYTES / Memory.PAGE_SIZE);

  private final Instance instance;
  private final Memory memory;
  private Bytes stepCode = new Bytes(0, 0);
  private @Nullable Answers answers;
  private boolean sound = true;

  /** Answers the calls that runtime.js makes. */
  interface Answers {
    String answer(String name, String arguments);
  }

  /** A range of the engine's memory. */
  record Bytes(int address, int length) {}

  /** All of an engine's state between two steps. */
  record Image(byte[] memory, Bytes stepCode) {}

  private QuickJs() {
    ImportValues.Builder imports = ImportValues.builder();
    for (int i = 0; i < MODULE.importSection().importCount(); i++) {
      FunctionImport wanted = (FunctionImport) MODULE.importSection().getImport(i);
      imports.addFunction(
          new HostFunction(
              wanted.module(),
              wanted.name(),
              MODULE.typeSection().getType(wanted.typeIndex()),
              (caller, arguments) ->
                  new long[] {
                    wanted.name().equals("invoke")
                        ? answer(arguments)
                        : SystemCalls.answer(wanted.name(), caller.memory(), arguments)
                  }));
    }
    instance =
        Instance.builder(MODULE)
            .withMachineFactory(JavyPluginModule::create)
            .withImportValues(imports.build())
            .withMemoryFactory(
                limits -> new ByteArrayMemory(new MemoryLimits(limits.initialPages(), MOST_PAGES)))
            .build();
    memory = instance.memory();
  }

  QuickJs(Image image) {
    this();
    memory.grow(image.memory().length / Memory.PAGE_SIZE - memory.pages());
    memory.write(0, image.memory());
    stepCode = image.stepCode();
  }

  /** Starts an engine and runs the code, which defines {@code __step}. */
  static Image boot(String code) {
    QuickJs engine = new QuickJs();
    engine.instance.export("initialize_runtime").apply();
    engine.execute(engine.compile(code));
    engine.stepCode = engine.compile("__step()");
    return engine.image();
  }

  Image image() {
    return new Image(memory.readBytes(0, memory.pages() * Memory.PAGE_SIZE), stepCode);
  }

  /** Calls {@code __step}, and then runs promise jobs until there are none. */
  void step(Answers answers) {
    this.answers = answers;
    sound = false;
    execute(stepCode);
    sound = true;
    this.answers = null;
  }

  /** An engine never gives memory back, so one that has grown is replaced before it runs out. */
  boolean isReusable() {
    return sound && memory.pages() < Math.min(MOST_PAGES / 2, 1024);
  }

  boolean isNearlyFull() {
    return memory.pages() > MOST_PAGES / 2;
  }

  private void execute(Bytes code) {
    instance.export("eval").apply(code.address(), code.length(), 0, 0);
  }

  private Bytes compile(String code) {
    Bytes text = copyIn(code);
    int pair = (int) instance.export("compileSrc").apply(text.address(), text.length())[0];
    return new Bytes(memory.readInt(pair), memory.readInt(pair + 4));
  }

  private int answer(long[] arguments) {
    Bytes reply =
        copyIn(
            requireNonNull(answers)
                .answer(
                    memory.readString((int) arguments[0], (int) arguments[1]),
                    memory.readString((int) arguments[4], (int) arguments[5])));
    int pair = allocate(8);
    memory.writeI32(pair, reply.address());
    memory.writeI32(pair + 4, reply.length());
    return pair;
  }

  private Bytes copyIn(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int address = allocate(bytes.length);
    memory.write(address, bytes);
    return new Bytes(address, bytes.length);
  }

  private int allocate(int length) {
    return (int) instance.export("cabi_realloc").apply(0, 0, 1, length)[0];
  }
}
