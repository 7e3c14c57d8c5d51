package pdp9.macro9;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A macro's definition, with the places of its dummy arguments found once and for all. */
final class Macro {
  /**
   * A line of the body, with its dummies and its comment taken out.
   *
   * @param text ends in a line feed
   * @param holes pairs of a place in the text and the number of the dummy that goes there
   */
  record BodyLine(char[] text, int[] holes, String file, int number) {}

  private static final int[] NO_HOLES = {};

  private final String name;
  private final boolean system;
  private final Map<Long, Integer> dummies = new HashMap<>();
  private final BitSet created = new BitSet();
  private final List<BodyLine> body = new ArrayList<>();
  private int dummyCount;

  Macro(String name, boolean system) {
    this.name = name;
    this.system = system;
  }

  /** Returns false if the name is a dummy already. */
  boolean addDummy(long key, boolean createdIfOmitted) {
    created.set(dummyCount, createdIfOmitted);
    return dummies.putIfAbsent(key, dummyCount++) == null;
  }

  /** Adds the text of {@code line} from {@code from} to before {@code to}. */
  void addLine(Line line, int from, int to, boolean joinAtSigns) {
    char[] source = line.text();
    char[] text = new char[to - from + 1];
    int length = 0;
    int[] holes = NO_HOLES;
    int holeCount = 0;
    for (int at = from; at < to && !startsComment(source, from, at); ) {
      int end = at;
      long key = 0;
      for (; end < to && Names.code(source[end]) > 0; end++) {
        key = end - at < Names.LENGTH ? key * Names.RADIX + Names.code(source[end]) : key;
      }
      Integer dummy = end > at ? dummies.get(Names.padded(key, end - at)) : null;
      end = Math.max(end, at + 1);
      if (dummy != null) {
        holes = holeCount == holes.length ? Arrays.copyOf(holes, 2 * holeCount + 2) : holes;
        holes[holeCount++] = length;
        holes[holeCount++] = dummy;
      } else if (source[at] != '@' || !joinAtSigns) {
        System.arraycopy(source, at, text, length, end - at);
        length += end - at;
      }
      at = end;
    }
    text[length++] = '\n';
    body.add(
        new BodyLine(
            Arrays.copyOf(text, length),
            holeCount == holes.length ? holes : Arrays.copyOf(holes, holeCount),
            line.file(),
            line.number()));
  }

  private static boolean startsComment(char[] source, int from, int at) {
    return source[at] == '/' && (at == from || Cursor.endsField(source[at - 1]));
  }

  String name() {
    return name;
  }

  boolean isSystem() {
    return system;
  }

  int dummyCount() {
    return dummyCount;
  }

  /** Whether the dummy was written with {@code ?}. */
  boolean isCreated(int dummy) {
    return created.get(dummy);
  }

  /** The last dummy for which a call with these arguments creates a symbol, or -1. */
  int lastCreated(List<String> arguments) {
    int dummy = created.length() - 1;
    while (dummy >= 0 && dummy < arguments.size() && !arguments.get(dummy).isEmpty()) {
      dummy = created.previousSetBit(dummy - 1);
    }
    return dummy;
  }

  List<BodyLine> body() {
    return body;
  }
}
