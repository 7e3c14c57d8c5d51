package pdp9.macro9;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Monitor calls of appendix E. Their text is read only when a program may be using one. */
final class SystemMacros {
  private static final String RESOURCE = "pdp9/macro9/system-macros.src";

  private SystemMacros() {}

  /** Loaded on first use, once for all threads; nothing changes a macro after that. */
  private static final class Loaded {
    static final Map<Long, Macro> MACROS = parse(new SourceText(new Source(RESOURCE, read())));
  }

  static @Nullable Macro find(long key, Dialect dialect) {
    char second = Names.character(key, 1);
    if (Names.character(key, 0) != '.' || second < 'A' || Names.character(key, 3) == ' ') {
      return null;
    }
    Macro macro = Loaded.MACROS.get(key);
    return macro != null && dialect.knowsSystemMacro(macro.name()) ? macro : null;
  }

  static List<String> names(Dialect dialect) {
    List<String> names = new ArrayList<>();
    for (Macro macro : Loaded.MACROS.values()) {
      if (dialect.knowsSystemMacro(macro.name())) {
        names.add(macro.name());
      }
    }
    return names;
  }

  private static String read() {
    // Asking the class would search the JDK first, which slows every start.
    try (InputStream in = SystemMacros.class.getModule().getResourceAsStream(RESOURCE)) {
      return new String(
          Objects.requireNonNull(in, RESOURCE).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The resource keeps to plain definitions, with one statement on a line. */
  private static Map<Long, Macro> parse(SourceText text) {
    long define = Names.key(PseudoOp.DEFIN.spelling());
    long end = Names.key(PseudoOp.ENDM.spelling());
    Map<Long, Macro> macros = new HashMap<>();
    Cursor cursor = new Cursor();
    Macro macro = null;
    for (int i = 0; i < text.lineCount(); i++) {
      Line line = text.line(i);
      cursor.start(line, line.start());
      cursor.skipDelimiter();
      long operation = cursor.token().key();
      if (operation == define) {
        cursor.skipDelimiter();
        long name = cursor.token().key();
        macro = new Macro(Names.name(name), true);
        macros.put(name, macro);
        while (cursor.accept(',')) {
          macro.addDummy(cursor.token().key(), false);
        }
      } else if (operation == end) {
        macro = null;
      } else if (macro != null) {
        macro.addLine(line, line.start(), line.end(), Dialect.MACRO9);
      }
    }
    return macros;
  }
}
