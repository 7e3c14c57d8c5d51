package pdp9.objdump9.code;

/** A symbol of a program, and its address or value. */
public record Name(String text, int value, Name.Kind kind) {
  /** How the program came by the symbol. */
  public enum Kind {
    /** Defined here for other units. */
    GLOBAL,
    /** Defined elsewhere; the value is the address of its transfer vector. */
    EXTERNAL,
    /** An internal label or variable. */
    LABEL,
    /** In a linked program, a transfer vector; the name is that of the global it leads to. */
    VECTOR,
    /** Defined by direct assignment. */
    ASSIGNED,
    /** A COMMON block; the value is its size. */
    COMMON
  }
}
