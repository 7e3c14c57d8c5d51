package pdp9.macro9.internal.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pdp9.common.internal.monitor.MonitorCall;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Line;
import pdp9.common.internal.syntax.NameKey;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.source.SourceText;

/**
 * The Monitor calls of appendix E, as macros. They are made only when a program may be using one.
 */
public final class SystemMacros {
  private record Entry(MonitorCall call, Macro macro) {}

  private SystemMacros() {}

  /** Made on first use, once for all threads; nothing changes a macro after that. */
  private static final class Loaded {
    static final Map<Long, Entry> ENTRIES = load();
  }

  public static @Nullable Macro find(long key, DialectRules dialect) {
    Entry entry = entry(key);
    return entry != null && dialect.knows(entry.call()) ? entry.macro() : null;
  }

  public static boolean isInAnyDialect(long key) {
    return entry(key) != null;
  }

  private static @Nullable Entry entry(long key) {
    char second = NameKey.character(key, 1);
    if (NameKey.character(key, 0) != '.' || second < 'A' || NameKey.character(key, 3) == ' ') {
      return null;
    }
    return Loaded.ENTRIES.get(key);
  }

  public static List<String> names(DialectRules dialect) {
    List<String> names = new ArrayList<>();
    for (Entry entry : Loaded.ENTRIES.values()) {
      if (dialect.knows(entry.call())) {
        names.add(entry.macro().name());
      }
    }
    return names;
  }

  private static Map<Long, Entry> load() {
    Map<Long, Entry> entries = new HashMap<>();
    for (MonitorCall call : MonitorCall.values()) {
      entries.put(NameKey.of(call.symbol()), new Entry(call, parse(call)));
    }
    return entries;
  }

  /** A definition is plain: its heading, one statement on each line, and {@code .ENDM}. */
  private static Macro parse(MonitorCall call) {
    SourceText text = new SourceText(call.symbol(), call.definition());
    text.cutIntoLines();
    Macro macro = new Macro(call.symbol(), true);
    Cursor heading = new Cursor();
    heading.start(text.line(0), 0);
    heading.skimPseudoOp();
    heading.skipDelimiter();
    heading.token();
    while (heading.accept(',')) {
      macro.addDummy(heading.token().key(), false);
    }
    for (int i = 1; i < text.lineCount() - 1; i++) {
      Line line = text.line(i);
      macro.addLine(line, line.start(), line.end(), DialectRules.MANUAL);
    }
    return macro;
  }
}
