package pdp9.objdump9.code;

import java.util.List;

/**
 * One MACRO-9 statement, with the words that it makes. An absent field is empty.
 *
 * @param address the location counter as the statement begins
 */
public record Line(
    Line.Kind kind,
    int address,
    List<StoredWord> words,
    String label,
    String operation,
    String operand,
    String comment) {
  /** What a statement is. */
  public enum Kind {
    INSTRUCTION,
    DATA,
    TEXT,
    CALL,
    VECTOR,
    LITERAL,
    BLOCK,
    ORIGIN,
    /** {@code label=operand}. */
    ASSIGNMENT,
    /** The PDP-15's {@code .EBREL} or {@code .DBREL}. */
    MODE
  }

  static Line assignment(int address, String symbol, String value, String comment) {
    return new Line(Kind.ASSIGNMENT, address, List.of(), symbol, "", value, comment);
  }

  /** The operation and address fields. */
  public String statement() {
    if (kind == Kind.ASSIGNMENT) {
      return label + "=" + operand;
    }
    return operand.isEmpty() ? operation : operation + " " + operand;
  }
}
