package pdp9.objdump9.code;

import pdp9.common.isa.Opcodes;

/** What an instruction does to the flow of control and to its operand. */
final class Effects {
  private Effects() {}

  static boolean writes(int word) {
    int code = Opcodes.of(word);
    return code == Opcodes.DAC || code == Opcodes.DZM || code == Opcodes.ISZ;
  }

  static boolean maySkip(int word) {
    return switch (Opcodes.of(word)) {
      case Opcodes.ISZ, Opcodes.SAD, Opcodes.XCT -> true;
      case Opcodes.IOT ->
          Opcodes.isIndexGroup(word)
              ? (word & ~Opcodes.IMMEDIATE_MASK) == Opcodes.AXS
              : (word & 1) != 0;
      case Opcodes.OPR -> word < Opcodes.LAW && (word & 01700) != 0;
      default -> false;
    };
  }
}
