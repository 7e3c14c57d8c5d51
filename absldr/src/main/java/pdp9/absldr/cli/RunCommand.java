package pdp9.absldr.cli;

import java.util.List;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.report.CoreListing;
import pdp9.absldr.report.Labels;
import pdp9.absldr.report.Outcome;
import pdp9.absldr.report.Profile;
import pdp9.absldr.report.Trace;
import pdp9.absldr.run.Session;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;

/** {@code absldr run}. */
final class RunCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "run",
        "run a program on the built-in PDP-9",
        List.of("FILE... [OPTION]..."),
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
    RunSetup setup = new RunSetup(arguments, console);
    int stopAt = setup.address(RunFlags.STOP).orElse(Machine.NO_STOP);
    RunStreams streams = new RunStreams(console);
    Session session = setup.start(console.in(), streams);
    Machine machine = session.machine();
    Labels labels = new Labels(setup.symbols());
    if (arguments.has(RunFlags.TRACE)) {
      machine.addObserver(new Trace(machine.processor(), labels, streams));
    }
    Profile profile = arguments.has(RunFlags.PROFILE) ? new Profile(labels) : null;
    if (profile != null) {
      machine.addObserver(profile);
    }

    Stop stop = session.run(limit, stopAt);

    reportEnd(stop, session, labels, console);
    boolean success = setup.finish(session, stop);
    if (arguments.has(RunFlags.TIME)) {
      console.printError(Outcome.time(machine));
    }
    if (profile != null) {
      console.printError(profile.report());
    }
    if (arguments.has(RunFlags.DUMP)) {
      console.printError(CoreListing.dump(machine.processor(), session.program().core()));
    }
    return success ? SUCCESS : BAD_INPUT;
  }

  private static void reportEnd(Stop stop, Session session, Labels labels, Console console) {
    Machine machine = session.machine();
    if (console.errorIsTerminal() && machine.teletype().isLineStarted()) {
      console.printError("\n");
    }
    if (stop.reason().isSuccess()) {
      console.printError(Outcome.success(stop, machine, labels));
    } else {
      console.report(Outcome.failure(session.program().name(), stop, machine, labels));
    }
  }
}
