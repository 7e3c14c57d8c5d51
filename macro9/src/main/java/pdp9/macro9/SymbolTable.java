package pdp9.macro9;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.isa.Instruction;
import pdp9.common.isa.Instructions;

/** The permanent and the user's symbols in one hash table, so that a name is looked up once. */
final class SymbolTable {
  private @Nullable Symbol[] slots = new Symbol[1024];
  private int count;
  private final int permanentCount;

  SymbolTable(Dialect dialect, boolean deviceInstructions) {
    for (PseudoOp op : PseudoOp.values()) {
      if (dialect.knows(op)) {
        enter(Names.key(op.spelling())).pseudoOp = op;
      }
    }
    for (Instruction instruction : Instructions.all()) {
      if (instruction.group() == Instruction.Group.DEVICE
          ? deviceInstructions
          : dialect.knows(instruction)) {
        enter(Names.key(instruction.name())).instruction = Value.absolute(instruction.value());
      }
    }
    permanentCount = count;
  }

  @Nullable Symbol find(long key) {
    return slots[slotOf(key)];
  }

  /** The symbol, which is made if it is new. */
  Symbol enter(long key) {
    int slot = slotOf(key);
    Symbol symbol = slots[slot];
    if (symbol == null) {
      symbol = new Symbol(key);
      slots[slot] = symbol;
      if (++count * 2 > slots.length) {
        grow();
      }
    }
    return symbol;
  }

  boolean overflows() {
    return count - permanentCount > Limits.SYMBOLS;
  }

  private int slotOf(long key) {
    @Nullable Symbol[] table = slots;
    int mask = table.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    for (Symbol taken; (taken = table[slot]) != null && taken.key != key; ) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    @Nullable Symbol[] old = slots;
    slots = new Symbol[old.length * 4];
    for (Symbol symbol : old) {
      if (symbol != null) {
        slots[slotOf(symbol.key)] = symbol;
      }
    }
  }

  /** The user's symbols, in radix-50 order. */
  List<Symbol> userSymbols() {
    long[] keys = new long[count];
    int used = 0;
    for (Symbol symbol : slots) {
      if (symbol != null && (symbol.kind != Symbol.Kind.UNSEEN || symbol.global)) {
        keys[used++] = symbol.key;
      }
    }
    Arrays.sort(keys, 0, used);
    List<Symbol> sorted = new ArrayList<>(used);
    for (int i = 0; i < used; i++) {
      sorted.add(enter(keys[i]));
    }
    return sorted;
  }

  /** Every name that means something: the user's first, then the permanent ones if wanted. */
  List<String> definedNames(boolean permanentToo) {
    List<String> names = new ArrayList<>();
    for (Symbol symbol : userSymbols()) {
      if (symbol.isDefined()) {
        names.add(symbol.name());
      }
    }
    for (Symbol symbol : slots) {
      if (permanentToo
          && symbol != null
          && (symbol.pseudoOp != null || symbol.instruction != null)) {
        names.add(symbol.name());
      }
    }
    return names;
  }
}
