package pdp9.pip9;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Cuts a source into segments that end in {@code .EOT}, and joins them. Lines end in line feeds.
 */
public final class Segments {
  private static final String EOT = ".EOT";
  private static final String END = ".END";

  /** An {@code .EOT} before the matching end would be stored in the macro, or be skipped. */
  private static final Set<String> OPENERS =
      Set.of(
          ".DEFIN", ".IFPNZ", ".IFNEG", ".IFZER", ".IFPOZ", ".IFNOZ", ".IFNZR", ".IFDEF", ".IFUND");

  private Segments() {}

  /** The number of lines in a text. */
  public static int lineCount(String text) {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }

  /**
   * Cuts at each {@code .EOT} that the source has, and after every {@code lines} lines. A cut waits
   * for the end of a macro definition, a conditional, a repeat or a continued line.
   */
  public static List<String> split(String source, int lines) {
    List<String> segments = new ArrayList<>();
    int segmentStart = 0;
    int count = 0;
    int depth = 0;
    boolean joinedToNext = false;
    int start = 0;
    while (start < source.length()) {
      int end = endOfLine(source, start);
      SourceLine line = new SourceLine(source.substring(start, end));
      if (count >= lines && depth == 0 && !joinedToNext && !line.has(EOT)) {
        segments.add(source.substring(segmentStart, start) + "\t" + EOT + "\n");
        segmentStart = start;
        count = 0;
      }
      start = Math.min(end + 1, source.length());
      count++;
      for (SourceLine.Statement statement : line.statements()) {
        String operation = statement.operation();
        boolean closes = operation.equals(".ENDM") || operation.equals(".ENDC");
        depth = Math.max(0, depth + (OPENERS.contains(operation) ? 1 : closes ? -1 : 0));
        joinedToNext = operation.equals(".REPT") || line.isContinued();
      }
      if (depth == 0 && line.has(END)) {
        break;
      } else if (depth == 0 && line.has(EOT) && start < source.length()) {
        segments.add(source.substring(segmentStart, start));
        segmentStart = start;
        count = 0;
      }
    }
    segments.add(source.substring(segmentStart));
    return segments;
  }

  /** One source, as PIP's W switch makes it: only the last segment keeps its ending. */
  public static String join(List<String> segments) {
    StringBuilder joined = new StringBuilder();
    for (int index = 0; index < segments.size(); index++) {
      String segment = segments.get(index);
      boolean last = index == segments.size() - 1;
      int start = 0;
      while (start < segment.length()) {
        int end = endOfLine(segment, start);
        String text = segment.substring(start, end);
        SourceLine line = new SourceLine(text);
        start = end + 1;
        boolean endsAll = last && start >= segment.length();
        String kept = line.has(END) && !last ? line.without(END) : text;
        kept = line.has(EOT) && !endsAll ? line.without(EOT) : kept;
        if (!kept.isEmpty() || text.isEmpty()) {
          joined.append(kept).append('\n');
        }
      }
    }
    return joined.toString();
  }

  private static int endOfLine(String text, int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }
}
