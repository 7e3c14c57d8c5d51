package pdp9.absldr.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;
import pdp9.absldr.Program;
import pdp9.absldr.host.HostVolumes;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.run.RunOptions;
import pdp9.absldr.run.RunResult;
import pdp9.absldr.run.Session;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.WrongCallException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.internal.cli.CpuFlags;
import pdp9.common.isa.Cpu;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.word.Word;

/** Turns the options that describe a run into a {@link Session}, and stores what it leaves. */
final class RunSetup {
  private final Arguments arguments;
  private final Console console;
  private final List<LinkedSymbol> symbols;
  private final RunOptions options = new RunOptions();
  private final Program program;

  /** Checks the options, and reads each input once. */
  RunSetup(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    this.symbols = readSymbols(arguments, console);
    Assignments assignments = new Assignments(arguments.values(RunFlags.ASSIGN));
    refuseConflicts();
    describeMachine();
    this.program = ProgramFile.read(arguments, console, arguments.has(RunFlags.BOOT));
    String reader = arguments.value(RunFlags.READER);
    if (reader != null) {
      options.reader(console.read(reader).bytes());
    }
    HostVolumes host = hostVolumes();
    assignments.applyTo(options, host);
    for (String file : host.openedFiles()) {
      console.protect(file);
    }
  }

  List<LinkedSymbol> symbols() {
    return symbols;
  }

  /** A fresh machine with the program in it, not yet started. */
  Session start(InputStream keys, OutputStream paper) {
    return new Session(program, options, keys, paper);
  }

  /** Stores the run's files, reports on them, and says whether the run succeeded. */
  boolean finish(Session session, Stop stop) {
    RunResult result = session.finish(stop);
    console.report(result.reports());
    savePunchedTape(result, session.machine().punchedTape());
    console.commit();
    return result.succeeded();
  }

  private void refuseConflicts() {
    if (arguments.has(RunFlags.BARE) && arguments.has(RunFlags.ASSIGN)) {
      throw new WrongCallException("--assign is for the Monitor, which --bare turns off");
    }
    if (arguments.has(RunFlags.BOOT)
        && (arguments.has(RunFlags.START) || arguments.has(RunFlags.READER))) {
      throw new WrongCallException(
          "--boot uses the reader and the tape's start address: it takes no --reader or --start");
    }
  }

  private void describeMachine() {
    int banks = 1 + RunFlags.SIZES.indexOf(arguments.valueOr(RunFlags.MEMORY, "32K"));
    options
        .memory(banks * Word.BANK_SIZE)
        .switches(arguments.octal(RunFlags.SWITCHES, Word.MASK).orElse(0))
        .ignoreAbsentDevices(arguments.has(RunFlags.IGNORE_DEVICES))
        .echo(arguments.has(RunFlags.ECHO))
        .bare(arguments.has(RunFlags.BARE))
        .symbols(symbols);
    Cpu cpu = CpuFlags.chosen(arguments);
    if (cpu != null) {
      if (cpu.isPdp15() && arguments.has(RunFlags.EXTEND)) {
        throw new WrongCallException("--extend is for the PDP-9; a PDP-15 has --page-mode");
      }
      options.cpu(cpu);
    }
    OptionalInt start = address(RunFlags.START);
    if (start.isPresent()) {
      options.start(start.getAsInt());
    }
    if (arguments.has(RunFlags.BOOT)) {
      options.boot(arguments.address(ProgramFile.AT));
    }
    if (arguments.has(RunFlags.EXTEND)) {
      options.extend("on".equals(arguments.value(RunFlags.EXTEND)));
    }
  }

  private HostVolumes hostVolumes() {
    HostVolumes host = new HostVolumes();
    for (List<String> inputs :
        List.of(
            arguments.operands(),
            arguments.values(RunFlags.READER),
            arguments.values(RunFlags.SYMBOLS))) {
      for (String input : inputs) {
        host.protect(input);
      }
    }
    return host;
  }

  /** A bare program often ends by running out of input, so that does not spoil its tape. */
  private void savePunchedTape(RunResult result, byte[] tape) {
    String name = arguments.value(RunFlags.PUNCH);
    Stop.Reason reason = result.stop().reason();
    if (name == null && tape.length > 0) {
      console.report(
          Diagnostic.warning("the program punched " + tape.length + " frames, which are not kept")
              .withNote("keep them with --punch TAPE"));
    } else if (name != null && (reason.isSuccess() || reason == Stop.Reason.END_OF_INPUT)) {
      console.write(name, tape);
    }
  }

  private static List<LinkedSymbol> readSymbols(Arguments arguments, Console console) {
    String name = arguments.value(RunFlags.SYMBOLS);
    return name == null
        ? List.of()
        : SymbolFile.read(name, console.read(name).text("linkldr's symbols"));
  }

  /** An octal number, or a name that has one address among the symbols. */
  OptionalInt address(Flag flag) {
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
