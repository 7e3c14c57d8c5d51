package pdp9.linkldr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pdp9.common.object.LoaderItem;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.LinkedSymbol.Kind;
import pdp9.common.word.Word;

/** Gathers the names of a linked program for the symbol file. */
final class Symbols {
  private static final class ByAddress implements Comparator<LinkedSymbol> {
    @Override
    public int compare(LinkedSymbol a, LinkedSymbol b) {
      return a.address() != b.address() ? a.address() - b.address() : a.kind().compareTo(b.kind());
    }
  }

  private Symbols() {}

  static List<LinkedSymbol> of(Layout layout) {
    List<LinkedSymbol> symbols = new ArrayList<>();
    for (Member member : layout.members) {
      addUnit(member, layout, symbols);
    }
    for (CommonBlock block : layout.commons.values()) {
      symbols.add(new LinkedSymbol(block.base, Kind.COMMON, block.name, block.largest.name()));
    }
    symbols.sort(new ByAddress());
    return symbols;
  }

  @SuppressWarnings("ReferenceEquality")
  private static void addUnit(Member member, Layout layout, List<LinkedSymbol> symbols) {
    List<LoaderItem.CommonBlock> blocks = member.unit().items(LoaderItem.CommonBlock.class);
    // The names in BLOCK DATA are offsets in their blocks, and nothing says which block that is.
    boolean hasLocals = !member.unit().isBlockData() || blocks.size() == 1;
    symbols.add(new LinkedSymbol(member.first(), Kind.PROGRAM, member.name(), member.name()));
    Set<String> named = new HashSet<>();
    for (LoaderItem item : member.unit().items()) {
      Kind kind = Kind.LOCAL;
      if (item instanceof LoaderItem.Global definition) {
        Global global = layout.globals.get(definition.name());
        kind = global != null && global.definer == member ? Kind.GLOBAL : Kind.LOCAL;
      } else if (item instanceof LoaderItem.External) {
        kind = Kind.VECTOR;
      } else if (!(item instanceof LoaderItem.InternalSymbol && hasLocals)) {
        continue;
      }
      // The unit's own symbol table comes last, and repeats its globals.
      String name = ((LoaderItem.Named) item).name();
      if (named.add(name)) {
        int address = (member.base() + item.word()) & Word.ADDRESS_MASK;
        symbols.add(new LinkedSymbol(address, kind, name, member.name()));
      }
    }
  }
}
