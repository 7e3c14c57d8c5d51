package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;

/** {@code pip9 delete}. */
final class DeleteCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "delete",
        "remove files from a DECtape",
        List.of("TAPE:PATTERN...", "TAPE PATTERN..."),
        "If a pattern fits no file, nothing is removed. Host files are never removed.",
        List.of(),
        List.of(new Usage.Example("pip9 delete 'work.dtp:*.LST'", "remove the listings")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Map<String, List<String>> patterns = new LinkedHashMap<>();
    List<String> current = null;
    for (String operand : arguments.operands()) {
      TapePath path = current == null ? Sources.tapePath(operand) : TapePath.parse(operand);
      if (path != null) {
        current = patterns.getOrDefault(path.image(), new ArrayList<>());
        patterns.put(path.image(), current);
      }
      String pattern = path == null ? operand : path.name();
      if (current != null && !pattern.isEmpty()) {
        current.add(pattern);
      }
    }
    if (patterns.isEmpty() || patterns.containsValue(List.of())) {
      throw new WrongCallException("name the files to delete, as TAPE:NAME.EXT or 'TAPE:*'");
    }
    if (patterns.size() > 1) {
      // A trial on a copy of each, so that a refusal on the last tape leaves the first alone.
      for (Map.Entry<String, List<String>> tape : patterns.entrySet()) {
        remove(console.read(tape.getKey()).dectape(), tape.getValue());
      }
    }
    for (Map.Entry<String, List<String>> tape : patterns.entrySet()) {
      delete(tape.getKey(), tape.getValue());
    }
    return SUCCESS;
  }

  static void delete(String image, List<String> patterns) {
    try (TapeUpdate update = TapeUpdate.open(image)) {
      remove(update.tape(), patterns);
      update.commit();
    }
  }

  private static void remove(Dectape tape, List<String> patterns) {
    Map<Integer, Entry> doomed = new LinkedHashMap<>();
    for (String pattern : patterns) {
      for (Entry entry : tape.select(pattern)) {
        doomed.put(entry.slot(), entry);
      }
    }
    for (Entry entry : doomed.values()) {
      tape.delete(entry);
    }
  }
}
