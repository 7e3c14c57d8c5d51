package pdp9.absldr.run;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.Program;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.machine.Teletype;
import pdp9.absldr.monitor.Monitor;
import pdp9.absldr.monitor.Volume;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.word.Word;

/**
 * A program in a machine of its own, with the Monitor and its slots. {@link #run()} does a whole
 * run. To go in stages, call {@link #run(long, int)} as often as needed, then {@link #finish} once.
 */
public final class Session {
  private final Program program;
  private final Machine machine;
  private final Monitor monitor;

  /**
   * Loads the program, and leaves the machine before its first instruction.
   *
   * @param keys what is typed at the Teletype
   * @param paper receives what the Teletype prints
   * @throws BadInputException if the program has no start address, or does not fit
   */
  public Session(Program program, RunOptions options, InputStream keys, OutputStream paper) {
    this.program = program;
    this.machine = new Machine(options.words, new Teletype(keys, paper, options.echo), options.cpu);
    this.monitor = new Monitor(machine);
    machine.processor().setSwitches(options.switches);
    if (options.ignoresAbsentDevices) {
      machine.ignoreAbsentDevices();
    }
    load(options);
    if (options.extend != null) {
      machine.processor().setExtend(options.extend);
    }
    if (!options.bare) {
      installMonitor(options);
    }
  }

  public Program program() {
    return program;
  }

  public Machine machine() {
    return machine;
  }

  /** The Monitor, which in a bare run is not installed. */
  public Monitor monitor() {
    return monitor;
  }

  /** Runs to the end, however long that takes, and stores the files. */
  public RunResult run() {
    return finish(run(Machine.NO_LIMIT, Machine.NO_STOP));
  }

  /** Runs on, as {@link Machine#run} does. */
  public Stop run(long instructions, int stopAddress) {
    return machine.run(instructions, stopAddress);
  }

  /** Ends a run that stopped in this way: stores or gives up the files that are still open. */
  public RunResult finish(Stop stop) {
    return new RunResult(stop, monitor.finish(stop.reason().isSuccess()));
  }

  private void load(RunOptions options) {
    if (options.boots) {
      program.boot(machine, options.loaderAddress);
      return;
    }
    if (options.start.isEmpty() && program.start().isEmpty()) {
      throw new BadInputException(
          program.name() + ": the program has no start address",
          "give one with --start ADDR, or name it in the source's .END");
    }
    program.load(machine);
    if (options.start.isPresent()) {
      machine.processor().jump(options.start.getAsInt());
    }
    if (options.reader != null) {
      machine.mountTape(options.reader, 0);
    }
  }

  private void installMonitor(RunOptions options) {
    for (Map.Entry<Integer, @Nullable Volume> slot : options.slots.entrySet()) {
      Volume volume = slot.getValue();
      if (volume == null) {
        monitor.assignTerminal(slot.getKey());
      } else {
        monitor.assign(slot.getKey(), volume);
      }
    }
    int start = options.start.orElse(program.start().orElse(0));
    monitor.install(program.core(), start, lowest(options.symbols));
  }

  /** COMMON loads no words, so only the symbols can tell where the program's core begins. */
  private static int lowest(List<LinkedSymbol> symbols) {
    int lowest = Word.MEMORY_SIZE;
    for (LinkedSymbol symbol : symbols) {
      if (symbol.kind() == LinkedSymbol.Kind.COMMON || symbol.kind() == LinkedSymbol.Kind.PROGRAM) {
        lowest = Math.min(lowest, symbol.address());
      }
    }
    return lowest;
  }
}
