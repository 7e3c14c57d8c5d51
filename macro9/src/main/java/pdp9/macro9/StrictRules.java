package pdp9.macro9;

import java.util.List;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Severity;

/**
 * What {@code --strict} asks beyond the language: that the 1968 assembler could take the source.
 */
final class StrictRules {
  private static final int LOST_TO_ABSOLUTE_OUTPUT = 60;

  private StrictRules() {}

  static void checkLine(Line line, Complaints complaints) {
    int limit = line.start() + Limits.TELETYPE_COLUMNS;
    if (line.end() > limit) {
      complaints.flag(
          ErrorFlag.Q,
          limit,
          line.end(),
          "the line has "
              + (line.end() - line.start())
              + " characters, and --strict allows 72 columns");
    }
    for (int at = line.start(); at < line.end(); at++) {
      char c = line.text()[at];
      if (c > '_') {
        String what = c >= 'a' && c <= 'z' ? "lower case" : Characters.describe(c);
        complaints.flag(
            ErrorFlag.S,
            at,
            at + 1,
            "--strict allows only the Teletype's upper case characters, not " + what);
        return;
      }
    }
  }

  /** The count against appendix H. It only warns, since more than 8K holds more symbols. */
  static Diagnostic symbolCount(Program program, int count) {
    String counted = program.mainFile() + ": " + count + (count == 1 ? " symbol" : " symbols");
    int capacity = program.dialect.symbolCapacity();
    if (capacity == 0) {
      return new Diagnostic(Severity.NOTE, null, counted, List.of());
    }
    capacity -= program.format == BinaryFormat.RELOCATABLE ? 0 : LOST_TO_ABSOLUTE_OUTPUT;
    String room = " the " + capacity + " that appendix H gives for 8K with paper tape";
    return count > capacity
        ? Diagnostic.warning(counted + ", more than" + room)
        : new Diagnostic(Severity.NOTE, null, counted + ", of" + room, List.of());
  }
}
