package pdp9.absldr.cli;

import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.CommandRunner;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;

/** The {@code absldr} command. */
public final class Main implements Command {
  public static void main(String[] arguments) {
    CommandRunner.runAndExit(new Main(), arguments);
  }

  @Override
  public Usage usage() {
    return new Usage(
        "absldr",
        "punch, load, run and debug absolute PDP-9 programs",
        List.of(
            "punch FILE... -o TAPE [OPTION]...",
            "load FILE... [OPTION]...",
            "run FILE... [OPTION]...",
            "debug FILE... [OPTION]..."),
        ProgramFile.DESCRIPTION,
        List.of(),
        List.of(
            new Usage.Example("absldr run prog.abs", "run a program on the built-in PDP-9"),
            new Usage.Example(
                "absldr punch prog.abs -o prog.ptp", "make a tape for SIMH or a real machine"),
            new Usage.Example("absldr load prog.ptp", "verify a tape and show its words")));
  }

  @Override
  public List<Command> subcommands() {
    return List.of(new PunchCommand(), new LoadCommand(), new RunCommand(), new DebugCommand());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    throw WrongCallException.noSubcommand(this, arguments);
  }
}
