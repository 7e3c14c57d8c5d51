package pdp9.macro9;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each symbol, the source lines that name it. A macro's lines count as the line of its call.
 */
final class CrossReference {
  private static final int WIDTH = 80;

  /** A link in a symbol's chain, which runs from its last mention back to its first. */
  record Mention(String file, int line, boolean defining, @Nullable Mention earlier) {}

  private final Complaints complaints;
  private int count;

  CrossReference(Complaints complaints) {
    this.complaints = complaints;
  }

  void add(Symbol symbol, Line line, boolean defining) {
    Mention last = symbol.lastMention;
    if (last != null && last.line() == line.number() && last.file().equals(line.file())) {
      symbol.lastMention =
          new Mention(last.file(), last.line(), defining || last.defining(), last.earlier());
    } else if (++count > Limits.CROSS_REFERENCES) {
      throw complaints.stop(
          "the cross-reference has more than the limit of " + Limits.CROSS_REFERENCES + " entries");
    } else {
      symbol.lastMention = new Mention(line.file(), line.number(), defining, last);
    }
  }

  /** A line number has its file before it, unless that is {@code mainFile}. */
  void list(List<Symbol> symbols, String mainFile, Pages pages) {
    pages.eject();
    pages.line("CROSS-REFERENCE, BY SOURCE LINE; * MARKS A DEFINITION");
    pages.line("");
    SymbolListing entries = new SymbolListing(pages);
    Deque<Mention> inOrder = new ArrayDeque<>();
    for (Symbol symbol : symbols) {
      pages.beginLine();
      entries.entry(symbol);
      for (Mention mention = symbol.lastMention; mention != null; mention = mention.earlier()) {
        inOrder.push(mention);
      }
      while (!inOrder.isEmpty()) {
        Mention mention = inOrder.pop();
        String file = mention.file().equals(mainFile) ? "" : mention.file() + ":";
        append(file + mention.line() + (mention.defining() ? "*" : ""), pages);
      }
      pages.endLine();
    }
  }

  private static void append(String text, Pages pages) {
    if (pages.column() > SymbolListing.ENTRY_WIDTH && pages.column() + text.length() >= WIDTH) {
      pages.endLine();
      pages.beginLine();
    }
    pages.padTo(Math.max(SymbolListing.ENTRY_WIDTH, pages.column() + 1));
    pages.append(text);
  }
}
