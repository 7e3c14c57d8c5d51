package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.pip9.NamedFile;

/** {@code pip9 type}. */
final class TypeCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "type",
        "print text from a DECtape or a paper tape",
        List.of("[OPTION]... FILE..."),
        "FILE is TAPE:PATTERN, a punched ASCII tape, or host text.",
        List.of(Settings.EXPAND_TABS, Settings.MAKE_TABS, Settings.TRIM, Settings.SALVAGE),
        List.of(
            new Usage.Example("pip9 type work.dtp:PROG.SRC", "print a source on a DECtape"),
            new Usage.Example("pip9 type prog.ptp", "print a paper tape")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.operands().isEmpty()) {
      throw new WrongCallException("no FILE given");
    }
    Settings settings = Settings.of(arguments);
    Damage damage = new Damage(console, settings.salvage());
    type(new Sources(console, settings, damage).read(arguments.operands()), damage, console);
    return damage.status();
  }

  static void type(List<NamedFile> files, Damage damage, Console console) {
    for (String text : texts(files, damage)) {
      console.print(text);
    }
  }

  /** The text of each file. Damage is settled first, for it may be why a file is not text. */
  static List<String> texts(List<NamedFile> files, Damage damage) {
    damage.settle();
    List<String> texts = new ArrayList<>();
    for (NamedFile file : files) {
      texts.add(file.content().text(damage.next()));
    }
    damage.settle();
    return texts;
  }
}
