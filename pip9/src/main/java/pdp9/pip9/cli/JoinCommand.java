package pdp9.pip9.cli;

import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.Segments;

/** {@code pip9 join}. */
final class JoinCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "join",
        "make one source of segments that end in .EOT",
        List.of("[OPTION]... SEGMENT... TO"),
        "Drops each .EOT, and the .END of every segment but the last. The segments may be host"
            + " text, punched tapes or files on a DECtape; TO is a host file, TAPE:NAME.EXT or -.",
        List.of(
            Settings.PUNCH,
            Settings.EXPAND_TABS,
            Settings.MAKE_TABS,
            Settings.TRIM,
            Settings.FORCE,
            Settings.SALVAGE),
        List.of(
            new Usage.Example("pip9 join prog1.ptp prog2.ptp prog.src", "read two tapes as one")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<String> operands = arguments.operands();
    if (operands.size() < 2 || Destination.holdsMany(operands.get(operands.size() - 1))) {
      throw new WrongCallException("join needs the segments, and then a name for the whole");
    }
    String to = operands.get(operands.size() - 1);
    Settings settings = Settings.of(arguments);
    Damage damage = new Damage(console, settings.salvage());
    List<NamedFile> segments =
        new Sources(console, settings, damage).read(operands.subList(0, operands.size() - 1));
    Content whole = new Content.Text(to, Segments.join(TypeCommand.texts(segments, damage)));
    new Destination(console, settings, damage).write(List.of(new NamedFile(to, whole)), to);
    return damage.status();
  }
}
