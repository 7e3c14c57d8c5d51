package pdp9.macro9.internal.expression;

import pdp9.common.word.Word;

/** The classes of instruction that the assembler treats apart. */
public final class Operations {
  static final int LAW = 0760000;
  public static final int DEFER_BIT = 020000;
  static final int INDEX_BIT = 010000;

  private static final int DAC = 040000;
  private static final int JMS = 0100000;
  private static final int EAE = 0640000;
  private static final int IOT = 0700000;

  private Operations() {}

  static boolean isMemoryReference(int operation) {
    return operation < EAE;
  }

  /** A memory reference other than CAL, which shares its code with plain numbers. */
  public static boolean isBankChecked(int operation) {
    return operation >= DAC && operation < EAE;
  }

  /** An EAE, IOT or operate instruction. LAW is left out, for it reads as a negative number. */
  public static boolean needsNoAddress(int word) {
    return word >= EAE && word < LAW;
  }

  public static boolean isCall(int operation) {
    return (operation & Word.MASK & ~DEFER_BIT & ~Word.IN_BANK_MASK) == JMS;
  }

  static boolean isEae(int operation) {
    return operation >= EAE && operation < IOT;
  }

  /** The PDP-15's AAC, AXS and AXR, which hold a signed number of nine bits. */
  static boolean isImmediate(int operation) {
    return operation == 0723000 || operation == 0725000 || operation == 0737000;
  }
}
