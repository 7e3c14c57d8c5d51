package pdp9.macro9.internal.expression;

/** Where a symbol is used, which decides what it may be. */
public enum Use {
  OPERATION,
  ADDRESS,
  /** In {@code .LOC} or {@code .BLOCK}, which pass 1 must get right. */
  LAYOUT,
  /** In {@code .REPT} or {@code .IODEV}, which take only numbers and assigned symbols. */
  REPEAT,
  /** In a conditional, where an undefined symbol is zero. */
  CONDITION,
  /** In {@code .IFDEF} or {@code .IFUND}, where a value is only known or unknown. */
  EXISTENCE,
  /** In {@code .END}, where an undefined symbol gets no word. */
  START;

  /** Whether a name is only looked up: it is no variable, instruction or register here. */
  public boolean isConditional() {
    return this == CONDITION || this == EXISTENCE;
  }
}
