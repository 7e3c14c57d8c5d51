package pdp9.absldr.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pdp9.common.isa.AddressNames;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.LinkedSymbol.Kind;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** The linker's symbols, by address. */
public final class Labels implements AddressNames {
  private final TreeMap<Integer, LinkedSymbol> byAddress = new TreeMap<>();

  public Labels(List<LinkedSymbol> symbols) {
    for (LinkedSymbol symbol : symbols) {
      LinkedSymbol other = byAddress.get(symbol.address());
      // A label says more than the name of the unit that starts with it.
      if (other == null || other.kind() == Kind.PROGRAM) {
        byAddress.put(symbol.address(), symbol);
      }
    }
  }

  @Override
  public @Nullable String nameOf(int address) {
    LinkedSymbol symbol = byAddress.get(address);
    return symbol == null ? null : symbol.name();
  }

  boolean isEmpty() {
    return byAddress.isEmpty();
  }

  /** The last label at or before an address in its bank, if there is one. */
  @Nullable LinkedSymbol before(int address) {
    Map.Entry<Integer, LinkedSymbol> entry = byAddress.floorEntry(address);
    boolean sameBank = entry != null && ((entry.getKey() ^ address) & Word.BANK_MASK) == 0;
    return entry != null && sameBank ? entry.getValue() : null;
  }

  /** Such as {@code LOOP+3}, or empty. */
  String place(int address) {
    LinkedSymbol label = before(address);
    if (label == null) {
      return "";
    }
    int offset = address - label.address();
    return offset == 0 ? label.name() : label.name() + "+" + Octal.padded(offset, 1);
  }

  /** Such as {@code 17703 (LOOP+3)}, or the number alone. */
  String described(int address) {
    String place = place(address);
    return Octal.address(address) + (place.isEmpty() ? "" : " (" + place + ")");
  }
}
