package pdp9.absldr.cli;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.Program;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.machine.Teletype;
import pdp9.absldr.monitor.Monitor;
import pdp9.absldr.report.CoreListing;
import pdp9.absldr.report.Labels;
import pdp9.absldr.report.Outcome;
import pdp9.absldr.report.Profile;
import pdp9.absldr.report.Trace;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.word.Word;

/** {@code absldr run}. */
final class RunCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "run",
        "run a program on the built-in PDP-9",
        List.of("FILE [OPTION]..."),
        "The Teletype is standard input and output; all else goes to standard error. Monitor calls"
            + " are served unless the program has its own CAL handler. Slots -2, -3 and 4 are the"
            + " terminal, and the program can reach no file that is not assigned.\n"
            + "HLT, .EXIT and --stop give status 0. The limit, an illegal instruction, a bad Monitor"
            + " call and waiting for input after its end give 1.\n"
            + ProgramFile.DESCRIPTION,
        RunFlags.ALL,
        List.of(
            new Usage.Example(
                "absldr run prog.abs --limit 1000000 < input.txt", "run a program from a script"),
            new Usage.Example(
                "absldr run copy.abs --assign 1=work.dtp --assign 2=out/",
                "give it a DECtape on slot 1 and a folder on slot 2"),
            new Usage.Example(
                "absldr run prog.abs --symbols prog.sym --trace --stop DONE",
                "show each instruction up to the label DONE")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    long limit = arguments.decimal(RunFlags.LIMIT, 0, Long.MAX_VALUE).orElse(Machine.NO_LIMIT);
    List<LinkedSymbol> symbols = symbols(arguments, console);
    OptionalInt start = address(arguments, RunFlags.START, symbols);
    OptionalInt stopAt = address(arguments, RunFlags.STOP, symbols);
    Assignments assignments = new Assignments(arguments.values(RunFlags.ASSIGN));
    if (arguments.has(RunFlags.BARE) && arguments.has(RunFlags.ASSIGN)) {
      throw new WrongCallException("--assign is for the Monitor, which --bare turns off");
    }
    RunStreams streams = new RunStreams(console);
    Machine machine = machine(arguments, console, streams);
    Program program = ProgramFile.read(arguments, console, arguments.has(RunFlags.BOOT));
    load(program, start, machine, arguments, console);
    if (arguments.has(RunFlags.EXTEND)) {
      machine.processor().setExtend("on".equals(arguments.value(RunFlags.EXTEND)));
    }
    Monitor monitor = new Monitor(machine);
    if (!arguments.has(RunFlags.BARE)) {
      assignments.applyTo(monitor, inputs(arguments), console);
      monitor.install(program.core(), start.orElse(program.start().orElse(0)), lowest(symbols));
    }
    Labels labels = new Labels(symbols);
    if (arguments.has(RunFlags.TRACE)) {
      machine.addObserver(new Trace(machine.processor(), labels, streams));
    }
    Profile profile = arguments.has(RunFlags.PROFILE) ? new Profile(labels) : null;
    if (profile != null) {
      machine.addObserver(profile);
    }

    Stop stop = machine.run(limit, stopAt.orElse(Machine.NO_STOP));

    reportEnd(stop, program, machine, labels, console);
    savePunchedTape(stop, machine, arguments.value(RunFlags.PUNCH), console);
    boolean success = stop.reason().isSuccess();
    for (Diagnostic report : monitor.finish(success)) {
      console.report(report);
      success &= !report.isError();
    }
    console.commit();
    if (arguments.has(RunFlags.TIME)) {
      console.printError(Outcome.time(machine));
    }
    if (profile != null) {
      console.printError(profile.report());
    }
    if (arguments.has(RunFlags.DUMP)) {
      console.printError(CoreListing.dump(machine.processor(), program.core()));
    }
    return success ? SUCCESS : BAD_INPUT;
  }

  private static void reportEnd(
      Stop stop, Program program, Machine machine, Labels labels, Console console) {
    if (console.errorIsTerminal() && machine.teletype().isLineStarted()) {
      console.printError("\n");
    }
    if (stop.reason().isSuccess()) {
      console.printError(Outcome.success(stop, machine, labels));
    } else {
      console.report(Outcome.failure(program.name(), stop, machine, labels));
    }
  }

  private static ProtectedFiles inputs(Arguments arguments) {
    ProtectedFiles inputs = new ProtectedFiles();
    inputs.addAll(arguments.operands());
    inputs.addAll(arguments.values(RunFlags.READER));
    inputs.addAll(arguments.values(RunFlags.SYMBOLS));
    return inputs;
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

  private static Machine machine(Arguments arguments, Console console, RunStreams streams) {
    int banks = 1 + RunFlags.SIZES.indexOf(arguments.valueOr(RunFlags.MEMORY, "32K"));
    Teletype teletype = new Teletype(console.in(), streams, arguments.has(RunFlags.ECHO));
    Machine machine = new Machine(banks * Word.BANK_SIZE, teletype);
    machine.processor().setSwitches(arguments.octal(RunFlags.SWITCHES, Word.MASK).orElse(0));
    if (arguments.has(RunFlags.IGNORE_DEVICES)) {
      machine.ignoreAbsentDevices();
    }
    return machine;
  }

  private static void load(
      Program program, OptionalInt start, Machine machine, Arguments arguments, Console console) {
    String reader = arguments.value(RunFlags.READER);
    if (arguments.has(RunFlags.BOOT)) {
      if (start.isPresent() || reader != null) {
        throw new WrongCallException(
            "--boot uses the reader and the tape's start address: it takes no --reader or --start");
      }
      program.boot(machine, arguments.address(ProgramFile.AT));
      return;
    }
    if (start.isEmpty() && program.start().isEmpty()) {
      throw new BadInputException(
          program.name() + ": the program has no start address",
          "give one with --start ADDR, or name it in the source's .END");
    }
    program.load(machine);
    if (start.isPresent()) {
      machine.processor().jump(start.getAsInt());
    }
    if (reader != null) {
      machine.mountTape(console.read(reader).bytes(), 0);
    }
  }

  /** A bare program often ends by running out of input, so that does not spoil its tape. */
  private static void savePunchedTape(
      Stop stop, Machine machine, @Nullable String name, Console console) {
    byte[] tape = machine.punchedTape();
    if (name == null && tape.length > 0) {
      console.report(
          Diagnostic.warning("the program punched " + tape.length + " frames, which are not kept")
              .withNote("keep them with --punch TAPE"));
    } else if (name != null
        && (stop.reason().isSuccess() || stop.reason() == Stop.Reason.END_OF_INPUT)) {
      console.write(name, tape);
    }
  }

  private static List<LinkedSymbol> symbols(Arguments arguments, Console console) {
    String name = arguments.value(RunFlags.SYMBOLS);
    return name == null
        ? List.of()
        : SymbolFile.read(name, console.read(name).text("linkldr's symbols"));
  }

  /** An octal number, or a name that has one address among the symbols. */
  private static OptionalInt address(Arguments arguments, Flag flag, List<LinkedSymbol> symbols) {
    String text = arguments.value(flag);
    if (text == null || symbols.isEmpty() || Character.isDigit(text.charAt(0))) {
      return arguments.address(flag);
    }
    LinkedSymbol found = null;
    for (LinkedSymbol symbol : symbols) {
      boolean label =
          symbol.kind() == LinkedSymbol.Kind.GLOBAL || symbol.kind() == LinkedSymbol.Kind.LOCAL;
      if (label && symbol.name().equalsIgnoreCase(text)) {
        if (found != null && found.address() != symbol.address()) {
          throw new WrongCallException(
              "--"
                  + flag.name()
                  + ": both "
                  + found.unit()
                  + " and "
                  + symbol.unit()
                  + " have a label "
                  + text
                  + "; give its address");
        }
        found = symbol;
      }
    }
    if (found == null) {
      throw new WrongCallException("--" + flag.name() + ": the symbols have no label " + text);
    }
    return OptionalInt.of(found.address());
  }
}
