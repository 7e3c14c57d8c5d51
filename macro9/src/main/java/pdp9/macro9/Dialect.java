package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.isa.Instruction;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** Which assembler to imitate. Every difference between them is a method here. */
public enum Dialect {
  /** DEC's MACRO-9 manual; where that is silent, MACRO V7A. */
  MACRO9,
  /** DOS-15 MACRO V7A, in bank mode. */
  MACRO15,
  /** The abbreviated MACRO-9 of appendix G. */
  MACROA;

  // What the language has.

  boolean knows(PseudoOp op) {
    return this == MACRO15 || op.family() != PseudoOp.Family.MACRO15;
  }

  boolean knows(Instruction instruction) {
    if (instruction.group() == Instruction.Group.PDP15) {
      return this == MACRO15;
    }
    String name = instruction.name();
    return this != MACRO15 || !(name.equals("SEM") || name.equals("EEM") || name.equals("LEM"));
  }

  boolean knowsSystemMacro(String name) {
    return switch (name) {
      case ".REALR", ".REALW", ".IDLE", ".IDLEC", ".RLXIT" -> this != MACRO15;
      case ".OVRLA", ".USER", ".RAND", ".RTRAN", ".GTBUF", ".GVBUF" -> this == MACRO15;
      default -> true;
    };
  }

  /** The feature that {@code op} belongs to, if this assembler was built without it. */
  @Nullable String missingFeature(PseudoOp op) {
    return this == MACROA ? op.family().leftOutOfMacroa() : null;
  }

  /** Whether {@code X} is the index register, and a comma the exclusive OR that adds it. */
  boolean hasIndexRegister() {
    return this == MACRO15;
  }

  /** Whether {@code @} in a macro body joins its neighbours. */
  boolean joinsAtSign() {
    return this == MACRO15;
  }

  /** The most symbols that appendix H allows in 8K; 0 if it does not say. */
  int symbolCapacity() {
    return this == MACRO15 ? 0 : this == MACROA ? 610 : 317;
  }

  // How statements are read.

  /** Whether text after a statement's last field is a comment, rather than flagged Q. */
  boolean takesBareComments() {
    return this != MACRO15;
  }

  /** Whether a semicolon or comment can end a macro call, {@code .DEFIN} or {@code .ENDM}. */
  boolean macroStatementsShareLines() {
    return this != MACRO15;
  }

  /** Whether {@code A=1; B=2} is two assignments, as in 2.2.3, despite the space. */
  boolean takesSpacedAssignments() {
    return this != MACRO15;
  }

  /** Whether a label takes over a symbol that was assigned, rather than defining it twice. */
  boolean labelReplacesAssignment() {
    return this == MACRO15;
  }

  /**
   * Whether the name of a system macro is kept from the user, who otherwise hides it by defining
   * it.
   */
  boolean reservesSystemMacroNames() {
    return this != MACRO15;
  }

  /** Whether a symbol may not start with a period and a digit, nor a label be a period. */
  boolean restrictsPeriods() {
    return this != MACRO15;
  }

  /**
   * The name of a created symbol: by its dummy's position, or counted one by one as in chapter 4.
   */
  boolean numbersCreatedSymbolsByPosition() {
    return this == MACRO15;
  }

  /**
   * Whether a macro body keeps only six characters of a run of letters and digits, even in text.
   */
  boolean shortensWordsInMacros() {
    return this == MACRO15;
  }

  /**
   * Whether pass 2 must meet a definition again, so that one under {@code .IFUND} of itself is
   * lost.
   */
  boolean forgetsMacrosBetweenPasses() {
    return this == MACRO15;
  }

  /** The longest line that a macro may make without the W flag. */
  int longestExpandedLine() {
    return this == MACRO15 ? 97 : Limits.EXPANDED_LINE_LENGTH;
  }

  /**
   * Whether to copy the accidents of V7A's scanner, such as flags on skipped lines. They decide
   * which lines of a faulty program it flags; docs/dialects.md lists them.
   */
  boolean copiesV7aAccidents() {
    return this == MACRO15;
  }

  // How words are made.

  int quotient(int dividend, int divisor) {
    return divisor != 0 ? dividend / divisor : this == MACRO15 ? 0 : dividend;
  }

  /** The greatest decimal number that may follow a leading minus. */
  int greatestNegated() {
    return this == MACRO15 ? Word.MASK : Word.SIGN - 1;
  }

  /** Whether {@code R+R} is flagged even if a later subtraction takes one away. */
  boolean checksRelocationAtEachStep() {
    return this != MACRO15;
  }

  /** Whether a literal that looks ahead has a word to itself. */
  boolean keepsForwardLiteralsApart() {
    return this != MACRO15;
  }

  /**
   * The word for an operation and an address field.
   *
   * @param reach the address bits of a memory reference: 13, or 12 in the PDP-15's page mode
   */
  int combine(int operation, int address, int reach) {
    if (this != MACRO15) {
      return ((operation + address) & Word.IN_BANK_MASK) | (operation & ~Word.IN_BANK_MASK);
    }
    return (operation + (address & addressBits(operation, reach))) & Word.MASK;
  }

  private static int addressBits(int operation, int reach) {
    if (Operations.isImmediate(operation)) {
      return 0777;
    }
    return Operations.isEae(operation)
        ? Word.MASK
        : operation == Operations.LAW ? Word.IN_BANK_MASK : reach;
  }

  /**
   * The flag for an address that does not fit its operation at {@code location}, if it earns one.
   */
  @Nullable ErrorFlag addressFault(int operation, Value address, int location, int reach) {
    if (this != MACRO15) {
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
    boolean checked = operation == Operations.LAW || Operations.isImmediate(operation);
    return checked && !fits(address.word(), addressBits(operation, reach), location)
        ? ErrorFlag.E
        : null;
  }

  /** Whether the bits that are lost are all zeros, all ones, or the current bank. */
  private static boolean fits(int address, int bits, int location) {
    int lost = address & ~bits;
    return lost == 0 || lost == (Word.MASK & ~bits) || lost == (location & Word.BANK_MASK);
  }

  // Flags and the listing.

  /** Whether to flag the faults that V7A lets pass, rather than warn of them. */
  boolean flagsWhatV7aMisses() {
    return this != MACRO15;
  }

  ErrorFlag badLabelFlag(boolean illegalCharacter) {
    return this == MACRO15 ? ErrorFlag.T : illegalCharacter ? ErrorFlag.S : ErrorFlag.Q;
  }

  ErrorFlag forwardReferenceFlag() {
    return this == MACRO15 ? ErrorFlag.F : ErrorFlag.P;
  }

  String mark(Listing.Mark mark) {
    if (mark == Listing.Mark.REPEATED) {
      return this == MACRO15 ? "*R" : "*RPT";
    }
    if (mark == Listing.Mark.LITERAL) {
      return this == MACRO15 ? "*L" : "*LIT";
    }
    return this == MACRO15 ? "*E" : "*ETV";
  }

  /** Two characters, before each line that a macro makes. */
  String generatedMark() {
    return this == MACRO15 ? "*G" : " +";
  }

  /** The line that ends the program's listing. */
  String summary(int size, int errorLines) {
    if (this == MACRO15) {
      return "\t\tSIZE="
          + Octal.address(size)
          + "     "
          + (errorLines == 0 ? "NO" : errorLines)
          + " ERROR LINES";
    }
    return errorLines == 0 ? "NO ERROR LINES" : "THERE ARE " + errorLines + " ERROR LINES";
  }
}
