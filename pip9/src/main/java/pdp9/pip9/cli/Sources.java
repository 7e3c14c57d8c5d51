package pdp9.pip9.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pdp9.common.cli.Console;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.text.Wildcard;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.Spacing;

/** Reads the files that a command's arguments name, on the host or on DECtapes. */
final class Sources {
  private final Console console;
  private final Settings settings;
  private final Damage damage;

  Sources(Console console, Settings settings, Damage damage) {
    this.console = console;
    this.settings = settings;
    this.damage = damage;
  }

  /** For a command that takes only tapes, where the colon may be left out. */
  static TapePath tapePath(String argument) {
    TapePath path = TapePath.parse(argument);
    return path == null ? new TapePath(argument, "") : path;
  }

  /** The files that a pattern means; all the user files if it is empty. */
  static List<Entry> entries(Dectape tape, String pattern, boolean salvage) {
    String wanted = pattern.isEmpty() ? "*" : pattern;
    List<Entry> lost = new ArrayList<>();
    if (salvage) {
      for (Entry entry : tape.lostFiles()) {
        if (entry.name().matches(wanted)) {
          lost.add(entry);
        }
      }
    }
    if (!lost.isEmpty()) {
      lost.addAll(0, tape.matching(wanted));
      return lost;
    }
    boolean empty = wanted.equals("*") && tape.hasDirectory() && tape.files().isEmpty();
    return empty ? List.of() : tape.select(wanted);
  }

  List<NamedFile> read(List<String> arguments) {
    List<NamedFile> files = new ArrayList<>();
    for (String argument : arguments) {
      TapePath path = TapePath.parse(argument);
      if (path != null) {
        files.addAll(read(path));
      } else {
        for (String name : expanded(argument)) {
          files.add(readHostFile(name));
        }
      }
    }
    return files;
  }

  List<NamedFile> read(TapePath path) {
    Dectape tape = console.read(path.image()).dectape();
    List<NamedFile> files = new ArrayList<>();
    for (Entry entry : entries(tape, path.name(), settings.salvage())) {
      String origin = tape.path(entry.name());
      Faults faults = damage.next();
      if (entry.slot() < 0) {
        String block = Integer.toOctalString(entry.firstBlock());
        faults.report(
            Diagnostic.error(origin + ": block " + block + ": no directory entry leads here"));
      }
      Content content = new Content.FromTape(origin, tape.read(entry, settings.mode(), faults));
      files.add(new NamedFile(entry.name().hostName(), respaced(content)));
    }
    return files;
  }

  NamedFile readHostFile(String name) {
    InputFile file = console.read(name);
    Content content = respaced(new Content.FromHost(file, settings.mode()));
    return new NamedFile(new File(file.name()).getName(), content);
  }

  private Content respaced(Content content) {
    if (settings.spacing().isEmpty() || !content.isText()) {
      return content;
    }
    String text = content.text(damage.next());
    for (Spacing spacing : settings.spacing()) {
      text = spacing.apply(content.origin(), text);
    }
    return new Content.Text(content.origin(), text);
  }

  /** Wildcards that were quoted, as those for a tape must be, work for host files too. */
  private static List<String> expanded(String argument) {
    File given = new File(argument);
    if (!Wildcard.isPattern(given.getName()) || given.exists()) {
      return List.of(argument);
    }
    String[] names = new File(given.getParent() == null ? "." : given.getParent()).list();
    List<String> found = new ArrayList<>();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        File file = new File(given.getParent(), name);
        if (Wildcard.matches(given.getName(), name) && file.isFile()) {
          found.add(file.getPath());
        }
      }
    }
    return found.isEmpty() ? List.of(argument) : found;
  }
}
