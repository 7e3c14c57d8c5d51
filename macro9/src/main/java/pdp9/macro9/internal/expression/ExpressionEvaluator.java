package pdp9.macro9.internal.expression;

import org.jspecify.annotations.Nullable;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Token;
import pdp9.common.isa.Opcodes;
import pdp9.common.word.Word;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.diagnostic.Warning;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.symbol.Value;

/**
 * Evaluates one field: from left to right, with no precedence, unsigned and modulo 2^18 (2.3.2).
 *
 * <p>Beside the sum it counts how many times the program's base is in it. The loader can add the
 * base once or not at all, so any other count is flagged (5.5). A parenthesis does not group: it
 * opens a literal, whose address is the value of the whole field.
 */
final class ExpressionEvaluator {

  private static final char NONE = 0;

  private final Cursor cursor;
  private final Reporter reporter;
  private final DialectRules dialect;
  private final TermEvaluator terms;

  /** The result so far. */
  private static final class Sum {
    int word;
    int relocations;
    boolean external;
    boolean unknown;
    boolean started;
    char operator = NONE;
    int operatorAt;
  }

  ExpressionEvaluator(Cursor cursor, Reporter reporter, DialectRules dialect, TermEvaluator terms) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.dialect = dialect;
    this.terms = terms;
  }

  /**
   * Reads to the end of the field.
   *
   * @param first the field's first token, if the caller has read it
   */
  Value evaluate(@Nullable Token first, Use use, LiteralReader literals) {
    Token token = first != null ? first : cursor.token();
    Value term = terms.evaluate(token, use, false);
    if (term != null && cursor.atFieldEnd()) {
      return term;
    }
    Sum sum = new Sum();
    if (term != null) {
      apply(sum, term);
    }
    while (!cursor.atFieldEnd()) {
      if (sum.operator == NONE) {
        sum.operatorAt = cursor.at();
      }
      if (cursor.peek() == '(') {
        Value literal = literals.literal(sum.started || sum.operator != NONE);
        if (literal != null) {
          return literal;
        }
      } else {
        punctuation(sum, use, literals);
      }
      boolean negated = sum.operator == '-' && !sum.started;
      term = terms.evaluate(cursor.token(), use, negated);
      if (term != null) {
        apply(sum, term);
      }
    }
    return finish(sum, token.from());
  }

  private void punctuation(Sum sum, Use use, LiteralReader literals) {
    int at = cursor.at();
    char c = cursor.peek();
    cursor.advance();
    if (c == ')') {
      literals.closeLiteral(at);
    } else if (c == '=' || (c == ',' && !dialect.has(Difference.INDEX_REGISTER))) {
      reporter.flagIllegal(ErrorFlag.S, at);
      cursor.skipField();
    } else if (c == '*'
        && use == Use.OPERATION
        && sum.started
        && sum.operator == NONE
        && (cursor.atFieldEnd() || cursor.peek() == ')')) {
      defer(sum, at);
    } else if (!sum.started && sum.operator == NONE && c != '+' && c != '-') {
      reporter.flag(ErrorFlag.S, at, at + 1, "nothing stands before the operator " + c);
    } else {
      if (sum.operator != NONE) {
        reporter.flag(
            ErrorFlag.Q, sum.operatorAt, at + 1, "two operators in a row; only the second is used");
      }
      sum.operator = c;
      sum.operatorAt = at;
    }
  }

  private void defer(Sum sum, int at) {
    if (terms.lastWasOperation() && Operations.isMemoryReference(sum.word)) {
      if (!Operations.isBankChecked(sum.word) && terms.lastWasAssigned()) {
        reporter.warn(
            Warning.BARE_STAR,
            at,
            at + 1,
            "no instruction stands before this *, so it only adds 20000 to the word",
            "for indirect addressing the * goes after the instruction, as in LAC* A");
      }
      sum.word |= Opcodes.INDIRECT;
    } else {
      reporter.flag(
          ErrorFlag.S,
          at,
          at + 1,
          "only a memory reference instruction can take the * of indirect addressing");
    }
  }

  private void apply(Sum sum, Value term) {
    char operator = sum.operator == NONE ? '+' : sum.operator;
    sum.word = calculate(sum.word, operator, term.word()) & Word.MASK;
    if ((operator == '*' || operator == '/') && (term.relocatable() || sum.relocations > 0)) {
      reporter.flag(
          ErrorFlag.R,
          sum.operatorAt,
          cursor.at(),
          "a relocatable value is " + (operator == '*' ? "multiplied" : "divided"),
          "the loader can only add the program's base to a word");
      sum.relocations = 1;
    } else if (term.relocatable()) {
      sum.relocations += operator == '-' && sum.relocations > 0 ? -1 : 1;
      if (sum.relocations > 1 && !dialect.has(Difference.RELOCATION_CHECKED_AT_END)) {
        flagTwoRelocations(sum.operatorAt);
        sum.relocations = 1;
      }
    }
    sum.external |= term.external();
    sum.unknown |= term.unknown();
    sum.started = true;
    sum.operator = NONE;
  }

  private int calculate(int left, char operator, int right) {
    return switch (operator) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '*' -> left * right;
      case '/' ->
          right != 0
              ? left / right
              : dialect.has(Difference.DIVISION_BY_ZERO_GIVES_ZERO) ? 0 : left;
      case '&' -> left & right;
      case '!' -> left | right;
      default -> left ^ right;
    };
  }

  private Value finish(Sum sum, int from) {
    if (sum.operator == '*') {
      reporter.flag(
          ErrorFlag.Q,
          sum.operatorAt,
          sum.operatorAt + 1,
          "nothing follows the operator *",
          "for indirect addressing the * goes after the instruction, as in LAC* A");
    } else if (sum.operator != NONE) {
      reporter.flag(
          ErrorFlag.Q,
          sum.operatorAt,
          sum.operatorAt + 1,
          "nothing follows the operator " + sum.operator,
          "an expression cannot hold spaces");
    }
    if (sum.relocations > 1) {
      flagTwoRelocations(from);
    }
    return new Value(sum.word, sum.relocations > 0, sum.external, sum.unknown, false);
  }

  void flagTwoRelocations(int from) {
    reporter.flag(
        ErrorFlag.R,
        from,
        cursor.at(),
        "two relocatable values are combined",
        "the loader adds the program's base to a word only once");
  }
}
