package pdp9.macro9.internal.expression;

import pdp9.common.isa.Opcodes;

/** The classes of instruction that the assembler treats apart. */
public final class Operations {
  private Operations() {}

  static boolean isMemoryReference(int operation) {
    return operation < Opcodes.EAE;
  }

  /** A memory reference other than CAL, which shares its code with plain numbers. */
  public static boolean isBankChecked(int operation) {
    return operation >= Opcodes.DAC && operation < Opcodes.EAE;
  }

  /** An EAE, IOT or operate instruction. LAW is left out, for it reads as a negative number. */
  public static boolean needsNoAddress(int word) {
    return word >= Opcodes.EAE && word < Opcodes.LAW;
  }

  static boolean isEae(int operation) {
    return operation >= Opcodes.EAE && operation < Opcodes.IOT;
  }

  /** The PDP-15's AAC, AXS and AXR, which hold a signed number of nine bits. */
  static boolean isImmediate(int operation) {
    return operation == Opcodes.AAC || operation == Opcodes.AXS || operation == Opcodes.AXR;
  }
}
