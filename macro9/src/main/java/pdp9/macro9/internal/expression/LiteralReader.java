package pdp9.macro9.internal.expression;

import org.jspecify.annotations.Nullable;
import pdp9.macro9.internal.symbol.Value;

/** The way back from an expression to the reader of whole words, since a literal holds one. */
interface LiteralReader {
  /**
   * Reads a literal from its parenthesis, and returns its address. Inside another it is flagged,
   * and null is returned with the cursor after the parentheses.
   *
   * @param afterText whether anything stands before it in its field
   */
  @Nullable Value literal(boolean afterText);

  /** The cursor has passed the closing parenthesis at {@code at}. */
  void closeLiteral(int at);
}
