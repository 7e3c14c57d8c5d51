package pdp9.common.symbols;

/** A name in a linked program, its address in core, and the unit that it comes from. */
public record LinkedSymbol(int address, Kind kind, String name, String unit) {
  /** What a name stands for, with its letter in the symbol file. */
  public enum Kind {
    /** The first word of a unit. */
    PROGRAM('P'),
    GLOBAL('G'),
    COMMON('C'),
    /** A label or variable inside a unit. */
    LOCAL('L'),
    /** The transfer vector through which a unit reaches the global of this name. */
    VECTOR('V');

    private final char letter;

    Kind(char letter) {
      this.letter = letter;
    }

    public char letter() {
      return letter;
    }
  }
}
