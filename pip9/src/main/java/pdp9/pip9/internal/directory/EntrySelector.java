package pdp9.pip9.internal.directory;

import java.util.ArrayList;
import java.util.List;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.file.TapePath;
import pdp9.pip9.TapeListing;

/** Finds the entries of a directory that an argument means. */
public final class EntrySelector {
  private EntrySelector() {}

  /** For a command that takes only tapes, where the colon may be left out. */
  public static TapePath tapePath(String argument) {
    TapePath path = TapePath.parse(argument);
    return path == null ? new TapePath(argument, "") : path;
  }

  /** The files that a pattern means; all the user files if it is empty. */
  public static List<Entry> entries(Dectape tape, String pattern, boolean salvage) {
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

  /** An empty pattern lists the system programs too. */
  public static TapeListing listing(Dectape tape, List<String> patterns, boolean salvage) {
    List<Entry> entries = new ArrayList<>();
    for (String pattern : patterns) {
      entries.addAll(entries(tape, pattern, salvage));
      if (pattern.isEmpty()) {
        entries.addAll(tape.systemPrograms());
      }
    }
    return new TapeListing(tape, entries);
  }
}
