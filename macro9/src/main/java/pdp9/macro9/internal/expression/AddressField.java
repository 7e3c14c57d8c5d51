package pdp9.macro9.internal.expression;

import org.jspecify.annotations.Nullable;
import pdp9.common.isa.Opcodes;
import pdp9.common.word.Word;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.symbol.Value;

/** How an address field joins its operation, and which addresses fit. */
public final class AddressField {

  private AddressField() {}

  /**
   * The word for an operation and an address field.
   *
   * @param reach the address bits of a memory reference: 13, or 12 in the PDP-15's page mode
   */
  static int combine(int operation, int address, int reach, DialectRules dialect) {
    if (dialect.has(Difference.ADDRESS_ADDED_TO_WHOLE_WORD)) {
      return (operation + (address & addressBits(operation, reach))) & Word.MASK;
    }
    return ((operation + address) & Word.IN_BANK_MASK) | (operation & ~Word.IN_BANK_MASK);
  }

  private static int addressBits(int operation, int reach) {
    if (Operations.isImmediate(operation)) {
      return Opcodes.IMMEDIATE_MASK;
    }
    return Operations.isEae(operation)
        ? Word.MASK
        : operation == Opcodes.LAW ? Word.IN_BANK_MASK : reach;
  }

  /**
   * The flag for an address that does not fit its operation at {@code location}, if it earns one.
   */
  public static @Nullable ErrorFlag fault(
      int operation, Value address, int location, int reach, DialectRules dialect) {
    if (!dialect.has(Difference.ADDRESS_CHECKED_BY_OPERATION)) {
      if (address.relocatable()) {
        return address.word() > Word.IN_BANK_MASK ? ErrorFlag.B : null;
      }
      return fits(address.word(), Word.IN_BANK_MASK, location) ? null : ErrorFlag.E;
    }
    if (Operations.isBankChecked(operation)) {
      return (address.word() & ~reach) == (location & ~reach) ? null : ErrorFlag.B;
    }
    if (Operations.isImmediate(operation) && address.relocatable()) {
      return ErrorFlag.R;
    }
    boolean checked = operation == Opcodes.LAW || Operations.isImmediate(operation);
    return checked && !fits(address.word(), addressBits(operation, reach), location)
        ? ErrorFlag.E
        : null;
  }

  /** Whether the bits that are lost are all zeros, all ones, or the current bank. */
  private static boolean fits(int address, int bits, int location) {
    int lost = address & ~bits;
    return lost == 0 || lost == (Word.MASK & ~bits) || lost == (location & Word.BANK_MASK);
  }
}
