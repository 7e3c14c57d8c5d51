package pdp9.macro9.internal.expression;

/** Where a symbol is used, which decides what it may be. */
public enum Use {
  OPERATION,
  ADDRESS,
  /** In {@code .LOC} or {@code .BLOCK}, which pass 1 must get right. */
  LAYOUT,
  /** In {@code .REPT}, which takes only numbers and assigned symbols. */
  REPEAT,
  /** In a conditional, where an undefined symbol is zero. */
  CONDITION,
  /** In {@code .END}, where an undefined symbol gets no word. */
  START
}
