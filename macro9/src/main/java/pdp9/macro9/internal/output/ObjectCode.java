package pdp9.macro9.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.word.Word;
import pdp9.macro9.internal.symbol.Layout;
import pdp9.macro9.internal.symbol.Symbol;
import pdp9.macro9.internal.symbol.Value;

/** The words of pass 2 as loader items, from which any of the three formats can be punched. */
public final class ObjectCode {
  private final List<LoaderItem> body = new ArrayList<>();
  private int next = -1;

  /** Makes the next word give its address, as DEC's does after every .LOC and .BLOCK. */
  void gap() {
    next = -1;
  }

  public void store(int address, boolean relocatableAddress, Value word) {
    if (address != next) {
      body.add(new LoaderItem.LoadAddress(address, !relocatableAddress));
    }
    next = address + 1;
    if (!word.relocatable()) {
      body.add(new LoaderItem.AbsoluteWord(word.word()));
    } else if (word.instruction()) {
      body.add(new LoaderItem.RelocatableInstruction(word.word()));
    } else {
      body.add(new LoaderItem.RelocatableVector(word.word()));
    }
  }

  public void add(LoaderItem item) {
    body.add(item);
  }

  /** One unit, with its items in DEC's order. */
  Unit relocatable(String name, Layout layout, List<Symbol> symbols, int start) {
    List<LoaderItem> items = new ArrayList<>(body.size() + symbols.size() + 8);
    items.add(new LoaderItem.UnitSize(layout.size() & ~Word.SIGN, !layout.tail().relocatable()));
    for (Symbol symbol : symbols) {
      if (symbol.isGlobal() && hasValueHere(symbol)) {
        items.add(new LoaderItem.Global(symbol.name(), symbol.value().word() & Word.ADDRESS_MASK));
      }
    }
    items.add(new LoaderItem.ProgramName(name));
    items.addAll(body);
    for (Symbol symbol : symbols) {
      if (symbol.kind() == Symbol.Kind.ASSIGNED) {
        items.add(new LoaderItem.AssignedSymbol(symbol.name(), symbol.value().word()));
      } else if (hasValueHere(symbol)) {
        items.add(new LoaderItem.InternalSymbol(symbol.name(), symbol.value().word()));
      }
    }
    items.add(new LoaderItem.EndOfUnit(start));
    return Unit.of(items);
  }

  private static boolean hasValueHere(Symbol symbol) {
    return symbol.kind() != Symbol.Kind.EXTERNAL && symbol.kind() != Symbol.Kind.MACRO;
  }

  /** A start address of 0 is none: the loader halts (3.2.1). */
  AbsoluteProgram absolute(int start) {
    AbsoluteProgram.Builder blocks = new AbsoluteProgram.Builder();
    int address = 0;
    for (LoaderItem item : body) {
      if (item instanceof LoaderItem.LoadAddress load) {
        blocks.endBlock();
        address = load.address();
      } else if (item instanceof LoaderItem.Stored) {
        blocks.store(address++, item.word());
      }
    }
    return blocks.build(
        start == 0 ? OptionalInt.empty() : OptionalInt.of(start & Word.ADDRESS_MASK));
  }
}
