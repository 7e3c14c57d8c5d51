package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.SourcePlace;
import pdp9.macro9.Assembler;
import pdp9.macro9.Assembly;
import pdp9.macro9.AssemblyOptions;
import pdp9.macro9.Source;

/**
 * What our assembler makes of a source, in the dialect that a judge decides.
 *
 * @param answer an {@link Answer}
 * @param messages every error and warning, one to a line, with the text that it is about
 */
record Macro9(String answer, String messages) {
  private static final Pattern CALL = Pattern.compile("called at p\\.src:([0-9]+)");

  static Macro9 assemble(Judge judge, String source) {
    Assembly assembly =
        Assembler.assemble(
            files(source),
            AssemblyOptions.of(judge.dialect(), AssemblyOptions.Switch.ALL_MESSAGES));
    List<String> lines = source.lines().toList();
    StringBuilder messages = new StringBuilder();
    SortedSet<Integer> flagged = new TreeSet<>();
    for (Diagnostic diagnostic : assembly.diagnostics()) {
      int line = line(diagnostic);
      messages.append(
          "%d: %s | %s\n".formatted(line, diagnostic.message(), text(diagnostic, lines)));
      if (diagnostic.isError()) {
        int last = isInMacro(diagnostic) ? lastLineOfCall(line, lines) : line;
        IntStream.rangeClosed(line, last).forEach(flagged::add);
      }
    }
    String answer =
        assembly.binary().isEmpty()
            ? Answer.stopped("past a limit")
            : flagged.isEmpty() ? Answer.of(assembly.binary().get()) : Answer.flagged(flagged);
    return new Macro9(answer, messages.toString());
  }

  /** Empty lines before each file give its lines the numbers that they have in the whole text. */
  private static List<Source> files(String source) {
    List<List<String>> files = ProgramFiles.of(source);
    List<Source> sources = new ArrayList<>();
    for (int file = 0; file < files.size(); file++) {
      String before = "\n".repeat(ProgramFiles.firstLine(files, file) - 1);
      sources.add(new Source("p.src", before + String.join("\n", files.get(file)) + "\n"));
    }
    return sources;
  }

  /** DEC lists an error in a macro under the outermost call, which is the last that notes name. */
  private static int line(Diagnostic error) {
    int line = error.place() == null ? 0 : error.place().line();
    for (String note : error.notes()) {
      Matcher call = CALL.matcher(note);
      line = call.find() ? Integer.parseInt(call.group(1)) : line;
    }
    return line;
  }

  /** The line of a message, with any trailing blanks, after a form feed if another file follows. */
  private static String text(Diagnostic diagnostic, List<String> lines) {
    SourcePlace place = diagnostic.place();
    if (place == null || place.line() > lines.size()) {
      return "";
    }
    String written = lines.get(place.line() - 1);
    if (isInMacro(diagnostic)) {
      return place.text() + written.substring(written.stripTrailing().length());
    }
    boolean followed = lines.subList(place.line(), lines.size()).contains(ProgramFiles.BREAK);
    return (followed ? ProgramFiles.BREAK : "") + written;
  }

  private static boolean isInMacro(Diagnostic diagnostic) {
    return diagnostic.notes().stream()
        .anyMatch(note -> CALL.matcher(note).find() || note.startsWith("in the system macro"));
  }

  /**
   * Arguments may go on after a $ or inside brackets, and DEC lists the expansion after them all. A
   * fault in it therefore counts for each line that the call may have.
   */
  private static int lastLineOfCall(int first, List<String> lines) {
    int line = first;
    for (int brackets = 0; line < lines.size(); line++) {
      String text = lines.get(line - 1);
      boolean continued = false;
      for (int at = 0; at < text.length() && !continued; at++) {
        char c = text.charAt(at);
        continued = c == '$';
        brackets += c == '<' ? 1 : c == '>' && brackets > 0 ? -1 : 0;
      }
      if (!continued && brackets == 0) {
        break;
      }
    }
    return line;
  }
}
