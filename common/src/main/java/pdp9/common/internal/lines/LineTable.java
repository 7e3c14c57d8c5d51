package pdp9.common.internal.lines;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pdp9.common.internal.debuginfo.DebugUnit;
import pdp9.common.internal.debuginfo.MacroLine;
import pdp9.common.internal.debuginfo.SourceFile;
import pdp9.common.internal.debuginfo.WordOrigin;
import pdp9.common.word.Word;

/** The source line of each word of core. */
public final class LineTable {
  private final List<Source> sources = new ArrayList<>();
  private final @Nullable Origin[] origins;

  public LineTable(List<DebugUnit> units) {
    origins = new Origin[units.isEmpty() ? 0 : Word.MEMORY_SIZE];
    Map<String, Source> byPath = new HashMap<>();
    List<List<Source>> unitSources = new ArrayList<>();
    for (DebugUnit unit : units) {
      unitSources.add(sourcesOf(unit, byPath));
    }
    // The later of two runs holds, so going backwards fills each word just once.
    BitSet filled = new BitSet();
    for (int u = units.size() - 1; u >= 0; u--) {
      List<WordOrigin> words = units.get(u).words();
      for (int w = words.size() - 1; w >= 0; w--) {
        WordOrigin run = words.get(w);
        Origin origin = originOf(run, unitSources.get(u));
        int end = Math.min(run.address() + run.count(), Word.MEMORY_SIZE);
        for (int at = filled.nextClearBit(run.address()); at < end; at = filled.nextClearBit(at)) {
          origins[at] = origin;
          filled.set(at);
        }
      }
    }
  }

  private List<Source> sourcesOf(DebugUnit unit, Map<String, Source> byPath) {
    List<Source> own = new ArrayList<>();
    for (SourceFile file : unit.files()) {
      Source source = byPath.get(file.name());
      if (source == null || !source.holds(file)) {
        source = new Source(file);
        byPath.put(file.name(), source);
        sources.add(source);
      }
      own.add(source);
    }
    return own;
  }

  private static Origin originOf(WordOrigin run, List<Source> files) {
    List<Origin.Macro> macros = new ArrayList<>(run.macros().size());
    for (MacroLine link : run.macros()) {
      macros.add(new Origin.Macro(link.macro(), line(files, link.file(), link.line())));
    }
    return new Origin(run.use(), line(files, run.file(), run.line()), macros);
  }

  private static @Nullable Line line(List<Source> files, int file, int number) {
    return number == 0 ? null : new Line(files.get(file), number);
  }

  public boolean isEmpty() {
    return origins.length == 0;
  }

  public List<Source> sources() {
    return sources;
  }

  public @Nullable Origin origin(int address) {
    return address >= 0 && address < origins.length ? origins[address] : null;
  }

  public @Nullable Line line(int address) {
    Origin origin = origin(address);
    return origin == null ? null : origin.line();
  }

  /** Whether the debug information says that the word is for this. */
  public boolean isUsedAs(WordOrigin.Use use, int address) {
    Origin origin = origin(address);
    return origin != null && origin.use() == use;
  }

  /** Whether both words have a line, and the same one. */
  public boolean shareLine(int address, int other) {
    Line line = line(address);
    Line otherLine = line(other);
    return line != null && otherLine != null && line.is(otherLine);
  }

  /** The first word of each run that a line made: one for each time that a macro was expanded. */
  public List<Integer> addressesOf(Line line) {
    List<Integer> found = new ArrayList<>();
    for (int address = 0; address < origins.length; address++) {
      if (isMadeBy(address, line)
          && !(isMadeBy(address - 1, line) && shareLine(address - 1, address))) {
        found.add(address);
      }
    }
    return found;
  }

  private boolean isMadeBy(int address, Line line) {
    Origin origin = origin(address);
    return origin != null && isStatement(origin) && origin.involves(line);
  }

  private static boolean isStatement(Origin origin) {
    return origin.use() != WordOrigin.Use.LITERAL && origin.use() != WordOrigin.Use.VECTOR;
  }

  /** The first line from this one on, in its source, that made any word. */
  public @Nullable Line firstWithWords(Line from) {
    Line best = null;
    for (Origin origin : origins) {
      if (origin != null && isStatement(origin)) {
        best = nearer(best, origin.line(), from);
        for (Origin.Macro macro : origin.macros()) {
          best = nearer(best, macro.line(), from);
        }
      }
    }
    return best;
  }

  private static @Nullable Line nearer(@Nullable Line best, @Nullable Line other, Line from) {
    boolean follows =
        other != null && other.source().equals(from.source()) && other.number() >= from.number();
    return other != null && follows && (best == null || other.number() < best.number())
        ? other
        : best;
  }
}
