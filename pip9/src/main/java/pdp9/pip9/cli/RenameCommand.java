package pdp9.pip9.cli;

import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;
import pdp9.common.text.Wildcard;
import pdp9.pip9.TapeNames;

/** {@code pip9 rename}. */
final class RenameCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "rename",
        "change the names of files on a DECtape",
        List.of("[OPTION]... TAPE:OLD [TAPE:]NEW", "[OPTION]... TAPE OLD NEW"),
        "In NEW, a name or an extension that is * stays as it was.",
        List.of(Settings.FORCE),
        List.of(
            new Usage.Example("pip9 rename work.dtp:PROG.SRC SORT.SRC", "rename one file"),
            new Usage.Example("pip9 rename 'work.dtp:*.SRC' '*.OLD'", "change their extension")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<String> operands = arguments.operands();
    TapePath from = Sources.tapePath(operands.isEmpty() ? "" : operands.get(0));
    if (operands.size() != (from.name().isEmpty() ? 3 : 2)) {
      throw new WrongCallException("rename needs TAPE:OLD and NEW");
    }
    String old = from.name().isEmpty() ? operands.get(1) : from.name();
    String wanted = operands.get(operands.size() - 1);
    TapePath to = TapePath.parse(wanted);
    if (to != null && !isSameFile(to.image(), from.image())) {
      throw new WrongCallException("rename stays on one tape; use copy and delete to move a file");
    }
    wanted = to == null ? wanted : to.name();
    if (wanted.isEmpty()) {
      throw new WrongCallException("no NEW name given");
    }
    rename(from.image(), List.of(old), List.of(wanted), arguments.has(Settings.FORCE));
    return SUCCESS;
  }

  /** Gives the files that fit each pattern the name in the same place of {@code wanted}. */
  static void rename(String image, List<String> patterns, List<String> wanted, boolean force) {
    try (TapeUpdate update = TapeUpdate.open(image)) {
      Dectape tape = update.tape();
      Set<FileName> given = new HashSet<>();
      for (int index = 0; index < patterns.size(); index++) {
        String pattern = patterns.get(index);
        // Of two files with one name, renaming the first is the way to tell them apart.
        List<Entry> entries =
            Wildcard.isPattern(pattern) ? tape.select(pattern) : List.of(tape.only(pattern));
        for (Entry entry : entries) {
          FileName name = TapeNames.choose(entry.name().hostName(), wanted.get(index), false);
          if (!given.add(name)) {
            throw new BadInputException(tape.path(name) + ": two files would have this name");
          }
          makeWay(tape, entry, name, force);
          tape.rename(entry, name);
        }
      }
      update.commit();
    }
  }

  private static void makeWay(Dectape tape, Entry entry, FileName name, boolean force) {
    Entry other = tape.find(name);
    if (other != null && !name.equals(entry.name())) {
      if (!force) {
        throw new BadInputException(
            tape.path(name) + ": the file already exists", "--force replaces it");
      }
      tape.delete(other);
    }
  }

  private static boolean isSameFile(String one, String other) {
    try {
      return new File(one).getCanonicalPath().equals(new File(other).getCanonicalPath());
    } catch (IOException e) {
      return one.equals(other);
    }
  }
}
