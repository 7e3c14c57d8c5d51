package pdp9.macro9.internal.source;

import java.util.Arrays;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Line;
import pdp9.macro9.internal.rules.Limits;

/**
 * A source cut into lines, without what the assembler ignores: trailing blanks and form control.
 */
public final class SourceText {

  private final String name;
  private final String given;
  private char[] text = {};
  private int[] starts = {};
  private int count;

  public SourceText(String name, String given) {
    this.name = name;
    this.given = given;
  }

  /**
   * Drops the ignored characters in place, and notes where each line starts. Until then it has no
   * lines.
   */
  public void cutIntoLines() {
    text = (given.isEmpty() || given.endsWith("\n") ? given : given + "\n").toCharArray();
    starts = new int[Math.min(text.length / 16, Limits.LINES_IN_FILE) + 2];
    index(text);
  }

  private void index(char[] chars) {
    int length = 0;
    int kept = 0;
    for (char c : chars) {
      if (!Cursor.isBlank(c) && c != '\n' && !Line.isIgnored(c)) {
        chars[length++] = c;
        kept = length;
      } else if (c == '\n') {
        chars[kept++] = c;
        length = kept;
        endLine(kept);
      } else if (Cursor.isBlank(c)) {
        chars[length++] = c;
      }
    }
  }

  private void endLine(int next) {
    if (next - starts[count] - 1 > Limits.LINE_LENGTH) {
      throw new BadInputException(
          name
              + ":"
              + (count + 1)
              + ": the line is longer than the limit of "
              + Limits.LINE_LENGTH
              + " characters");
    }
    if (++count > Limits.LINES_IN_FILE) {
      throw new BadInputException(
          name + ": the file is longer than the limit of " + Limits.LINES_IN_FILE + " lines");
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
    }
    starts[count] = next;
  }

  public String name() {
    return name;
  }

  /** As it was given. */
  public String text() {
    return given;
  }

  public int characterCount() {
    return given.length();
  }

  public int lineCount() {
    return count;
  }

  /** Counted from 0. */
  public Line line(int index) {
    return new Line(text, starts[index], starts[index + 1] - 1, name, index + 1, null);
  }
}
