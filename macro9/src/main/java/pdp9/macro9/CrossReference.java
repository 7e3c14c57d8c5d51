package pdp9.macro9;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each symbol, the source lines that name it. A macro's lines count as the line of its call.
 */
final class CrossReference {
  private static final int WIDTH = 80;

  private record Mention(String file, int line, boolean defining) {}

  private final Complaints complaints;
  private final Map<Symbol, List<Mention>> mentions = new HashMap<>();
  private int count;

  CrossReference(Complaints complaints) {
    this.complaints = complaints;
  }

  void add(Symbol symbol, Line line, boolean defining) {
    List<Mention> list = mentions.get(symbol);
    if (list == null) {
      list = new ArrayList<>(2);
      mentions.put(symbol, list);
    }
    Mention last = list.isEmpty() ? null : list.get(list.size() - 1);
    if (last != null && last.line() == line.number() && last.file().equals(line.file())) {
      list.set(
          list.size() - 1, new Mention(line.file(), line.number(), defining || last.defining()));
    } else if (++count > Limits.CROSS_REFERENCES) {
      throw complaints.stop(
          "the cross-reference has more than the limit of " + Limits.CROSS_REFERENCES + " entries");
    } else {
      list.add(new Mention(line.file(), line.number(), defining));
    }
  }

  /** A line number has its file before it, unless that is {@code mainFile}. */
  void list(List<Symbol> symbols, String mainFile, Pages pages) {
    pages.eject();
    pages.line("CROSS-REFERENCE, BY SOURCE LINE; * MARKS A DEFINITION");
    pages.line("");
    SymbolListing entries = new SymbolListing(pages);
    for (Symbol symbol : symbols) {
      pages.beginLine();
      entries.entry(symbol);
      for (Mention mention : mentions.getOrDefault(symbol, List.of())) {
        String text =
            (mention.file().equals(mainFile) ? "" : mention.file() + ":")
                + mention.line()
                + (mention.defining() ? "*" : "");
        if (pages.column() > SymbolListing.ENTRY_WIDTH && pages.column() + text.length() >= WIDTH) {
          pages.endLine();
          pages.beginLine();
        }
        pages.padTo(Math.max(SymbolListing.ENTRY_WIDTH, pages.column() + 1));
        pages.append(text);
      }
      pages.endLine();
    }
  }
}
