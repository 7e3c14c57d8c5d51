package pdp9.dist.differential;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.macro9.Assembler;
import pdp9.macro9.Assembly;
import pdp9.macro9.AssemblyOptions;
import pdp9.macro9.Dialect;
import pdp9.macro9.Source;

/** Our assembler, in the dialect that V7A decides. */
final class Macro9 {
  private static final Pattern CALL = Pattern.compile("called at p\\.src:([0-9]+)");

  private Macro9() {}

  static String answer(String source) {
    Assembly assembly =
        Assembler.assemble(
            List.of(new Source("p.src", source)),
            AssemblyOptions.of(Dialect.MACRO15, AssemblyOptions.Switch.ALL_MESSAGES));
    if (assembly.binary().isEmpty()) {
      return "stopped: " + assembly.diagnostics().get(0).message() + "\n";
    }
    SortedSet<Integer> flagged = new TreeSet<>();
    assembly.diagnostics().stream().filter(Diagnostic::isError).forEach(e -> flagged.add(line(e)));
    return flagged.isEmpty() ? Answer.of(assembly.binary().get()) : Answer.flagged(flagged);
  }

  /** V7A lists an error in a macro under the outermost call, which is the last that notes name. */
  private static int line(Diagnostic error) {
    int line = error.place() == null ? 0 : error.place().line();
    for (String note : error.notes()) {
      Matcher call = CALL.matcher(note);
      line = call.find() ? Integer.parseInt(call.group(1)) : line;
    }
    return line;
  }
}
