package pdp9.objdump9.code;

/** What an instruction does to the flow of control and to its operand. */
final class Opcode {
  static final int CAL = 0;
  static final int DAC = 0040000;
  static final int JMS = 0100000;
  static final int DZM = 0140000;
  static final int LAC = 0200000;
  static final int XCT = 0400000;
  static final int ISZ = 0440000;
  static final int SAD = 0540000;
  static final int JMP = 0600000;
  static final int EAE = 0640000;
  static final int IOT = 0700000;
  static final int OPR = 0740000;
  static final int LAW = 0760000;
  static final int HLT = 0740040;

  private static final int DEFER = 0020000;

  private Opcode() {}

  static int of(int word) {
    return word & 0740000;
  }

  static boolean refersToMemory(int word) {
    return word < EAE;
  }

  static boolean isIndirect(int word) {
    return (word & DEFER) != 0;
  }

  static boolean writes(int word) {
    return of(word) == DAC || of(word) == DZM || of(word) == ISZ;
  }

  static boolean maySkip(int word) {
    return switch (of(word)) {
      case ISZ, SAD, XCT -> true;
      case IOT -> (word & 1) != 0;
      case OPR -> word < LAW && (word & 01700) != 0;
      default -> false;
    };
  }

  /** Whether the word after it is its operand, as for multiply and divide. */
  static boolean takesNextWord(int word) {
    return of(word) == EAE && (word & 0500) == 0100;
  }
}
