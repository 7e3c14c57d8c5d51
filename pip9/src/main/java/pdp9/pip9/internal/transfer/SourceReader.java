package pdp9.pip9.internal.transfer;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.internal.input.ZipPath;
import pdp9.common.internal.input.ZipReader;
import pdp9.common.internal.job.JobFiles;
import pdp9.common.text.Wildcard;
import pdp9.pip9.Content;
import pdp9.pip9.NamedFile;
import pdp9.pip9.Spacing;
import pdp9.pip9.internal.directory.EntrySelector;

/** Reads the files that a command's arguments name, on the host or on DECtapes. */
final class SourceReader {
  private final JobFiles host;
  private final TransferOptions options;
  private final DamageLog damage;

  SourceReader(JobFiles host, TransferOptions options, DamageLog damage) {
    this.host = host;
    this.options = options;
    this.damage = damage;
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
    Dectape tape = host.read(path.image()).dectape();
    List<NamedFile> files = new ArrayList<>();
    for (Entry entry : EntrySelector.entries(tape, path.name(), options.salvage())) {
      String origin = tape.path(entry.name());
      Faults faults = damage.next();
      if (entry.slot() < 0) {
        String block = Integer.toOctalString(entry.firstBlock());
        faults.report(
            Diagnostic.error(origin + ": block " + block + ": no directory entry leads here"));
      }
      Content content = new Content.FromTape(origin, tape.read(entry, options.mode(), faults));
      files.add(new NamedFile(entry.name().hostName(), respaced(content)));
    }
    return files;
  }

  NamedFile readHostFile(String name) {
    InputFile file = host.read(name);
    Content content = respaced(new Content.FromHost(file, options.mode()));
    return new NamedFile(file.fileName(), content);
  }

  private Content respaced(Content content) {
    if (options.spacing().isEmpty() || !content.isText()) {
      return content;
    }
    String text = content.text(damage.next());
    for (Spacing spacing : options.spacing()) {
      text = spacing.apply(content.origin(), text);
    }
    return new Content.Text(content.origin(), text);
  }

  /** Wildcards that were quoted, as those for a tape must be, work for host files too. */
  private static List<String> expanded(String argument) {
    if (ZipPath.parse(argument) != null) {
      return ZipReader.expand(argument);
    }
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
