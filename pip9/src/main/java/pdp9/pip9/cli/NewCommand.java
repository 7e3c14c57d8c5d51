package pdp9.pip9.cli;

import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.file.TapePath;
import pdp9.pip9.internal.directory.DirectoryEditor;
import pdp9.pip9.internal.directory.EntrySelector;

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
        List.of(BLOCKS, Flags.FORCE),
        List.of(new Usage.Example("pip9 new work.dtp", "make an empty tape")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    TapePath path = EntrySelector.tapePath(arguments.onlyOperand("TAPE"));
    if (!path.name().isEmpty()) {
      throw new WrongCallException("new makes a whole tape, so name no file on it");
    }
    int blocks = Integer.parseInt(arguments.valueOr(BLOCKS, "578"));
    new DirectoryEditor(console, arguments.has(Flags.FORCE)).create(path.image(), blocks);
    return SUCCESS;
  }
}
