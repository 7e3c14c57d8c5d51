package pdp9.absldr.cli;

import java.util.List;
import java.util.OptionalInt;
import pdp9.absldr.Program;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.WrongCallException;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.InputFile;

/** The FILE operand that all three subcommands take. */
final class ProgramFile {
  static final String DESCRIPTION =
      "FILE is absolute binary, with or without a loader, or a hardware read-in tape; its content"
          + " tells which. A file on a DECtape image is TAPE:NAME.EXT, and - is a standard stream."
          + " Addresses and words are octal.";

  static final Flag AT =
      Flag.withValue("", "at", "ADDR", "the address at which a hardware read-in tape is read in");

  private ProgramFile() {}

  /** Reads the program, and reports all its damage. */
  static Program read(Arguments arguments, Console console) {
    return read(arguments, console, false);
  }

  /** When booting, {@code --at} is where the loader goes, and means something for every file. */
  static Program read(Arguments arguments, Console console, boolean booting) {
    OptionalInt at = arguments.address(AT);
    InputFile file = console.read(arguments.onlyOperand("FILE"));
    if (file.kind() == FileKind.READ_IN && at.isEmpty()) {
      throw new WrongCallException(
          file.name()
              + " is a hardware read-in tape, which does not hold its address;"
              + " give that with --at ADDR");
    }
    Faults faults = Faults.collecting();
    Program program = Program.read(file, at, faults);
    List<Diagnostic> found = faults.found();
    if (faults.hasErrors()) {
      console.report(found.subList(0, found.size() - 1));
      throw new BadInputException(found.get(found.size() - 1));
    }
    console.report(found);
    if (file.kind() == FileKind.ABSOLUTE && at.isPresent() && !booting) {
      console.report(
          Diagnostic.warning(file.name() + ": --at is ignored; the file holds its own addresses"));
    }
    return program;
  }
}
