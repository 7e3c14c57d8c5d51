package pdp9.pip9.cli;

import java.io.File;
import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;

/** {@code pip9 new}. */
final class NewCommand implements Command {
  private static final Flag BLOCKS =
      Flag.withChoice("", "blocks", List.of("576", "578"), "the image's length; 578 unless given");

  @Override
  public Usage usage() {
    return new Usage(
        "new",
        "make a DECtape image with an empty directory",
        List.of("[OPTION]... TAPE"),
        "The tape has room for 56 files in 568 blocks, whichever its length.",
        List.of(BLOCKS, Settings.FORCE),
        List.of(new Usage.Example("pip9 new work.dtp", "make an empty tape")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    TapePath path = Sources.tapePath(arguments.onlyOperand("TAPE"));
    if (!path.name().isEmpty()) {
      throw new WrongCallException("new makes a whole tape, so name no file on it");
    }
    String image = path.image();
    Dectape tape = Dectape.create(image, Integer.parseInt(arguments.valueOr(BLOCKS, "578")));
    if (image.equals(Console.STANDARD_STREAM) || !new File(image).isFile()) {
      console.write(image, tape.toBytes());
    } else if (!arguments.has(Settings.FORCE)) {
      throw new BadInputException(
          image + ": the file already exists", "--force replaces it, and all that it holds");
    } else {
      try (TapeUpdate update = TapeUpdate.open(image)) {
        update.commit(tape);
      }
    }
    return SUCCESS;
  }

  /** Gives a tape a new directory, but drops files only by force. */
  static void clear(Dectape tape, boolean force) {
    boolean holdsFiles =
        !tape.files().isEmpty() || !tape.systemPrograms().isEmpty() || !tape.lostFiles().isEmpty();
    if (holdsFiles && !force) {
      throw new BadInputException(
          tape.name() + ": the tape holds files", "--force gives it a new directory all the same");
    }
    tape.clear();
  }
}
