package pdp9.pip9.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;
import pdp9.common.output.SafeOutput;
import pdp9.common.tape.IopsRecord;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.PipCommand;
import pdp9.pip9.Segments;
import pdp9.pip9.TapeListing;
import pdp9.pip9.TapeNames;

/** Carries out command strings of DEC's PIP, with host files for its devices. */
final class CommandStrings {
  private static final int UNITS = 8;
  private static final Flag READER =
      Flag.withValue("", "pr", "FILE", "the tape in the reader, PR; standard input unless given");
  private static final Flag PUNCH =
      Flag.withValue("", "pp", "FILE", "the tape in the punch, PP; standard output unless given");

  private final Arguments arguments;
  private final Console console;
  private final boolean force;
  private final ByteArrayOutputStream punched = new ByteArrayOutputStream();

  CommandStrings(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    this.force = arguments.has(Settings.FORCE);
  }

  static List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      flags.add(drive(Integer.toString(unit)));
    }
    flags.addAll(List.of(READER, PUNCH, Settings.FORCE, Settings.SALVAGE));
    return flags;
  }

  private static Flag drive(String unit) {
    return Flag.withValue("", "dt" + unit, "TAPE", "the image on DECtape unit " + unit);
  }

  /** Reads every command first, and then runs them in turn until one is refused. */
  int run(List<String> lines) {
    List<PipCommand> commands = new ArrayList<>();
    for (String line : lines) {
      try {
        commands.add(checked(PipCommand.parse(line)));
      } catch (IllegalArgumentException e) {
        throw new WrongCallException("in '" + line + "': " + e.getMessage());
      }
    }
    int status = Command.SUCCESS;
    for (PipCommand command : commands) {
      status = Math.max(status, run(command));
    }
    if (punched.size() > 0) {
      console.write(punchFile(), punched.toByteArray());
    }
    return status;
  }

  private PipCommand checked(PipCommand command) {
    char function = command.function();
    PipCommand.Side output = command.output();
    PipCommand.Side input = Objects.requireNonNullElse(command.input(), output);
    for (PipCommand.Side side : List.of(output, input)) {
      String drive = "--" + side.device().toLowerCase(Locale.ROOT);
      require(
          !side.isDectape() || arguments.has(drive(side.device().substring(2))),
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
      require(input.isDectape() && isPrinter(output), "L lists a DECtape on TT or LP");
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
    return command;
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }

  private int run(PipCommand command) {
    PipCommand.Side output = command.output();
    PipCommand.Side input = Objects.requireNonNullElse(command.input(), output);
    switch (command.function()) {
      case 'D' -> DeleteCommand.delete(file(output), output.files());
      case 'R' -> RenameCommand.rename(file(output), input.files(), output.files(), force);
      case 'N' -> newDirectory(file(output));
      case 'L' -> {
        Dectape tape = console.read(file(input)).dectape();
        TapeListing listing = ListCommand.listing(tape, patterns(input), false);
        console.print(listing.pipText());
        console.report(listing.damage());
        return listing.damage().isEmpty() ? Command.SUCCESS : Command.BAD_INPUT;
      }
      case 'V' -> {
        int status = Command.SUCCESS;
        for (String pattern : output.isDectape() ? patterns(output) : List.of("")) {
          TapePath path = new TapePath(file(output), pattern);
          status = Math.max(status, VerifyCommand.verify(path, console));
        }
        return status;
      }
      default -> {
        return transfer(command, output, input);
      }
    }
    return Command.SUCCESS;
  }

  private void newDirectory(String image) {
    if (!new File(image).exists()) {
      SafeOutput.writeDurably(image, Dectape.create(image, Dectape.FORMATTED_BLOCKS).toBytes());
      return;
    }
    try (TapeUpdate update = TapeUpdate.open(image)) {
      NewCommand.clear(update.tape(), force);
      update.commit();
    }
  }

  private int transfer(PipCommand command, PipCommand.Side output, PipCommand.Side input) {
    boolean salvage = arguments.has(Settings.SALVAGE);
    Settings settings =
        new Settings(command.mode(), command.spacing(), true, force, salvage, false);
    Damage damage = new Damage(console, salvage);
    Sources sources = new Sources(console, settings, damage);
    List<NamedFile> files = new ArrayList<>();
    if (input.isDectape()) {
      for (String pattern : patterns(input)) {
        files.addAll(sources.read(new TapePath(file(input), pattern)));
      }
    } else {
      files.add(sources.readHostFile(file(input)));
    }
    if (command.has('W') && !files.isEmpty()) {
      files = List.of(new NamedFile(files.get(0).name(), joined(files, damage)));
    }
    Destination destination = new Destination(console, settings, damage);
    if (isPrinter(output)) {
      TypeCommand.type(files, damage, console);
    } else if (output.isDectape()) {
      destination.toTape(files, names(files, output.files()), file(output), command.has('N'));
    } else {
      punched.writeBytes(destination.endToEnd(files, punchFile()));
    }
    return damage.status();
  }

  private static Content joined(List<NamedFile> files, Damage damage) {
    String origin = files.get(0).content().origin();
    if (files.get(0).content().isText()) {
      return new Content.Text(origin, Segments.join(TypeCommand.texts(files, damage)));
    }
    List<IopsRecord> records = new ArrayList<>();
    for (NamedFile file : files) {
      TapeFile content = file.content().onTape(damage.next());
      if (content.mode() != DataMode.IOPS_BINARY) {
        throw new BadInputException(
            file.content().origin() + ": W joins text to text, or IOPS binary to IOPS binary");
      }
      records.addAll(content.records());
    }
    return new Content.FromTape(origin, TapeFile.ofRecords(records));
  }

  private static List<FileName> names(List<NamedFile> files, List<String> wanted) {
    if (!wanted.isEmpty() && wanted.size() != files.size()) {
      throw new WrongCallException(
          files.size() + " files need as many names, or none; the switch W joins them into one");
    }
    List<FileName> names = new ArrayList<>();
    for (NamedFile file : files) {
      String name = wanted.isEmpty() ? "" : wanted.get(names.size());
      names.add(TapeNames.choose(file.name(), name, false));
    }
    return names;
  }

  private static List<String> patterns(PipCommand.Side side) {
    return side.files().isEmpty() ? List.of("") : side.files();
  }

  private static boolean isPrinter(PipCommand.Side side) {
    return side.device().equals("TT") || side.device().equals("LP");
  }

  private String punchFile() {
    return arguments.valueOr(PUNCH, Console.STANDARD_STREAM);
  }

  /** The host file behind a DECtape unit, the reader or the keyboard. */
  private String file(PipCommand.Side side) {
    if (side.isDectape()) {
      return Sources.tapePath(arguments.valueOr(drive(side.device().substring(2)), "")).image();
    }
    return side.device().equals("PR")
        ? arguments.valueOr(READER, Console.STANDARD_STREAM)
        : Console.STANDARD_STREAM;
  }
}
