package pdp9.pip9.internal.commandstring;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import pdp9.common.cli.WrongCallException;
import pdp9.pip9.PipCommand;

/** Reads a command string, and refuses one that its devices cannot carry out. */
final class CommandChecker {
  private final Devices devices;

  CommandChecker(Devices devices) {
    this.devices = devices;
  }

  PipCommand read(String line) {
    try {
      PipCommand command = PipCommand.parse(line);
      check(command);
      return command;
    } catch (IllegalArgumentException e) {
      throw new WrongCallException("in '" + line + "': " + e.getMessage());
    }
  }

  private void check(PipCommand command) {
    char function = command.function();
    PipCommand.Side output = command.output();
    PipCommand.Side input = Objects.requireNonNullElse(command.input(), output);
    for (PipCommand.Side side : List.of(output, input)) {
      String drive = "--" + side.device().toLowerCase(Locale.ROOT);
      require(
          !side.isDectape() || devices.isMounted(side),
          side.device() + " has no tape; mount one with " + drive + " TAPE");
    }
    if (function == 'T') {
      require(!output.device().equals("PR"), "the reader cannot be written");
      require(!List.of("PP", "LP").contains(input.device()), input.device() + " cannot be read");
      require(!input.isDectape() || !input.files().isEmpty(), "name the files to transfer");
      require(
          input.isDectape() || !output.isDectape() || output.files().size() == 1,
          "give the file one name on " + output.device());
    } else if (function == 'L') {
      require(input.isDectape() && Devices.isPrinter(output), "L lists a DECtape on TT or LP");
    } else if (function == 'V') {
      require(output.isDectape() || output.device().equals("PR"), "V reads a DECtape or PR");
    } else {
      require(output.isDectape() && input.isDectape(), function + " works on DECtapes");
    }
    boolean named = !output.files().isEmpty();
    require(function != 'D' || named, "name the files to delete");
    require(!named || (function != 'N' && function != 'C'), function + " takes no file names");
    if (function == 'R') {
      require(output.device().equals(input.device()), "R stays on one tape");
      require(
          named && output.files().size() == input.files().size(),
          "R needs a new name for each old");
    }
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
