package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;

/** Feeds the cursor its lines: from the definition files, the sources, and the macros called. */
final class Input {
  private final Program program;
  private final Cursor cursor;
  private final Complaints complaints;
  private final Listing listing;
  private final Numbers numbers;
  private final int longestExpandedLine;

  private int fileIndex;
  private SourceText file;
  private int lineIndex;
  private boolean endOfTape;
  private int sourceLines;
  private @Nullable Expansion expansion;
  private int expandedLines;
  private int expandedCharacters;
  private boolean endExplained;

  Input(Program program, Cursor cursor, Complaints complaints, Listing listing, Numbers numbers) {
    this.program = program;
    this.cursor = cursor;
    this.complaints = complaints;
    this.listing = listing;
    this.numbers = numbers;
    longestExpandedLine =
        program.strict ? Limits.TELETYPE_COLUMNS : program.dialect.longestExpandedLine();
    file = program.text(0);
  }

  /** Ends the current line and starts the next, unless the program's text has run out. */
  boolean nextLine() {
    while (!nextLineOfFile()) {
      if ((!endOfTape && !inDefinitionFile()) || fileIndex + 1 == program.fileCount()) {
        return false;
      }
      if (inDefinitionFile()) {
        numbers.setRadix(Numbers.OCTAL);
      }
      file = program.text(++fileIndex);
      lineIndex = 0;
      endOfTape = false;
    }
    return true;
  }

  /** The same, for a statement of several lines, which cannot go on in another file. */
  boolean nextLineOfFile() {
    listing.endLine();
    for (Expansion call = expansion; call != null; call = expansion) {
      if (call.hasNext()) {
        expand(call);
        return true;
      }
      expansion = call.caller();
      numbers.setRadix(call.callersRadix());
      if (call.resume(cursor)) {
        return true;
      }
    }
    if (lineIndex == file.lineCount()) {
      return false;
    }
    Line line = file.line(lineIndex++);
    sourceLines++;
    begin(line);
    if (program.strict) {
      StrictRules.checkLine(line, complaints);
    }
    return true;
  }

  private void expand(Expansion call) {
    charge(call.costOfNext());
    Line line = call.next(Limits.EXPANDED_LINE_LENGTH + 1);
    begin(line);
    expandedLines++;
    charge(line.end() - line.start());
    if (line.end() - line.start() > longestExpandedLine) {
      complaints.flag(
          ErrorFlag.W,
          line.start() + longestExpandedLine,
          line.end(),
          "line overflow: the macro makes a line longer than the limit of "
              + longestExpandedLine
              + " characters");
    }
  }

  /** Counts work done for macros against the limits on all expansion. */
  void charge(int characters) {
    expandedCharacters += characters;
    if (expandedLines > Limits.EXPANDED_LINES || expandedCharacters > Limits.EXPANDED_CHARACTERS) {
      throw complaints.stop(
          "macros expand to more than the limit of "
              + (expandedLines > Limits.EXPANDED_LINES
                  ? Limits.EXPANDED_LINES + " lines"
                  : Limits.EXPANDED_CHARACTERS + " characters"),
          "a macro may be calling itself, or doubling its text, without end");
    }
  }

  private void begin(Line line) {
    cursor.start(line, line.start());
    listing.beginLine(line, inDefinitionFile());
  }

  /** The expansion's lines come next. It starts in octal, whatever the caller's radix. */
  void push(Expansion call) {
    expansion = call;
    numbers.setRadix(Numbers.OCTAL);
  }

  @Nullable Expansion expansion() {
    return expansion;
  }

  /** How many lines have come from files, which is the same at one place in both passes. */
  int sourceLines() {
    return sourceLines;
  }

  boolean inDefinitionFile() {
    return fileIndex < program.definitionFileCount();
  }

  /** {@code .EOT}: the rest of this file is not read. */
  void endTape() {
    warnOfTextAfter(".EOT");
    for (Expansion call = expansion; call != null; call = call.caller()) {
      numbers.setRadix(call.callersRadix());
    }
    expansion = null;
    lineIndex = file.lineCount();
    endOfTape = true;
    cursor.skipLine();
  }

  void warnOfTextAfterEnd() {
    warnOfTextAfter(".END");
  }

  private void warnOfTextAfter(String end) {
    if (!complaints.wantsWarnings() || expansion != null || inDefinitionFile()) {
      return;
    }
    for (int i = lineIndex; i < file.lineCount(); i++) {
      Line line = file.line(i);
      String text = line.content().trim();
      if (!text.isEmpty() && !text.startsWith("/")) {
        complaints.warn(
            line, line.start(), line.end(), "the text after " + end + " is not assembled");
        return;
      }
    }
  }

  /** Reports a statement that swallowed the rest of its file, and with it any {@code .END}. */
  void reportUnfinished(Line line, int from, int to, String message) {
    complaints.error(line, from, to, message);
    endExplained |= !inDefinitionFile();
  }

  void reportMissingEnd() {
    if (endExplained) {
      return;
    }
    String message =
        endOfTape
            ? "the source ends in .EOT, but no file follows it"
            : "missing .END: the source ends without one";
    String note =
        endOfTape
            ? "name the next segment after this one; the last must end in .END"
            : "end the program with a tab and .END, or with .EOT if it goes on in the next file";
    if (file.lineCount() == 0) {
      complaints.add(Diagnostic.error(file.name() + ": missing .END: the file is empty"));
      return;
    }
    Line line = file.line(file.lineCount() - 1);
    if (line.content().regionMatches(true, 0, ".END", 0, 4)) {
      note = "in the first column, .END is a label; put a tab before it";
    }
    complaints.error(line, line.end(), line.end(), message, note);
  }
}
