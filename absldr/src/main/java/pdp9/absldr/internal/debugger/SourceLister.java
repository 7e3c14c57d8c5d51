package pdp9.absldr.internal.debugger;

import org.jspecify.annotations.Nullable;
import pdp9.absldr.internal.inspect.ProgramMap;
import pdp9.absldr.internal.source.PlaceParser;
import pdp9.absldr.internal.source.RequestException;
import pdp9.common.internal.lines.Line;
import pdp9.common.internal.lines.Source;

/** Shows the source ten lines at a time, and remembers where it left off. */
final class SourceLister {
  private static final int PAGE = 10;

  private final Debuggee debuggee;
  private final ProgramMap map;
  private final CodeLister code;
  private @Nullable Line firstShown;
  private int lastShown;
  private int shownAtMove;

  SourceLister(Debuggee debuggee, CodeLister code) {
    this.debuggee = debuggee;
    this.map = debuggee.map;
    this.code = code;
  }

  String list(String text) {
    Line shown = shownAtMove == debuggee.moves() ? firstShown : null;
    Operands range = Operands.around(',', text);
    if (shown != null && text.isEmpty()) {
      if (lastShown >= shown.source().lineCount()) {
        throw new RequestException(shown.source().name() + " has no more lines");
      }
      return lines(shown.source(), lastShown + 1, lastShown + PAGE);
    } else if (text.equals("-")) {
      Line from = shown == null ? debuggee.line() : shown;
      if (from.number() == 1) {
        throw new RequestException("this is the start of " + from.source().name());
      }
      return lines(from.source(), from.number() - PAGE, from.number() - 1);
    }
    Line line = lineOf(range.first(), shown);
    if (line == null || line.source().lineCount() == 0) {
      return code.list(text);
    } else if (!text.contains(",")) {
      int first = Math.max(1, line.number() - PAGE / 2);
      return lines(line.source(), first, first + PAGE - 1);
    }
    return lines(line.source(), line.number(), lastOf(range.rest(), line));
  }

  private int lastOf(String text, Line first) {
    if (text.isEmpty()) {
      return first.number() + PAGE - 1;
    }
    Line last =
        PlaceParser.isNumber(text)
            ? new Line(first.source(), Integer.parseInt(text))
            : lineOf(text, first);
    if (last == null || !last.source().equals(first.source()) || last.number() < first.number()) {
      throw new RequestException(text + " is no later line of " + first.source().name());
    }
    return last.number();
  }

  private @Nullable Line lineOf(String text, @Nullable Line shown) {
    String number = text.startsWith(":") ? text.substring(1) : text;
    if (text.isEmpty() || text.equals(".")) {
      return map.lines().line(debuggee.focus());
    } else if (PlaceParser.isNumber(number) && !map.lines().isEmpty()) {
      return PlaceParser.line(
          (shown == null ? debuggee.line() : shown).source(), Integer.parseInt(number));
    } else if (PlaceParser.isLine(text)) {
      return map.places().line(text);
    }
    for (Source source : map.lines().sources()) {
      if (text.equals(source.name()) || text.equals(source.path())) {
        return new Line(source, 1);
      }
    }
    return map.lines().line(debuggee.nearPlace(text).first());
  }

  private String lines(Source source, int from, int to) {
    Line here = map.lines().line(debuggee.focus());
    boolean elsewhere = here == null || !here.source().equals(source);
    boolean sameAsBefore =
        firstShown != null && shownAtMove == debuggee.moves() && firstShown.source().equals(source);
    StringBuilder text = new StringBuilder(elsewhere && !sameAsBefore ? source.name() + ":\n" : "");
    firstShown = new Line(source, Math.max(1, from));
    lastShown = Math.min(to, source.lineCount());
    shownAtMove = debuggee.moves();
    for (int number = firstShown.number(); number <= lastShown; number++) {
      String mark = here != null && here.is(new Line(source, number)) ? "=> " : "   ";
      text.append((mark + number + "\t" + source.line(number)).stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
