package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.word.Word;

/** Evaluates one field: from left to right, unsigned, modulo 2^18 (2.3.2), and by 5.5's rules. */
final class Expressions {
  static final long INDEX_REGISTER = Names.key("X");

  private static final char NONE = 0;

  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;
  private final Dialect dialect;

  /** Whether the last term was a mnemonic or an assigned symbol, which may take a {@code *}. */
  private boolean lastTermIsOperation;

  private int indexAt = -1;
  private int indexCount;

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

  Expressions(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
    complaints = pass.complaints;
    dialect = pass.dialect;
  }

  /**
   * Reads to the end of the field.
   *
   * @param first the field's first token, if the caller has read it
   */
  Value evaluate(@Nullable Token first, References.Use use) {
    Token token = first != null ? first : cursor.token();
    Value term = term(token, use, false);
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
        Value literal = pass.words.literal(sum.started || sum.operator != NONE);
        if (literal != null) {
          return literal;
        }
      } else {
        punctuation(sum, use);
      }
      boolean negated = sum.operator == '-' && !sum.started;
      term = term(cursor.token(), use, negated);
      if (term != null) {
        apply(sum, term);
      }
    }
    return finish(sum, token.from());
  }

  /** The value of a symbol, number or period; null if the token holds none. */
  @Nullable Value term(Token token, References.Use use, boolean negated) {
    if (token.illegalAt() >= 0) {
      Characters.flagIllegal(pass, ErrorFlag.S, token.illegalAt());
    }
    if (token.length() == 0) {
      return null;
    }
    lastTermIsOperation = false;
    if (token.isNumber()) {
      return Value.absolute(pass.numbers.valueOf(token, negated));
    }
    if (token.key() == Names.PERIOD) {
      return pass.location.value();
    }
    if (token.key() == INDEX_REGISTER && dialect.hasIndexRegister()) {
      indexAt = token.from();
      indexCount++;
      return Value.ZERO;
    }
    if (token.misusesPeriod() && dialect.restrictsPeriods()) {
      complaints.flag(ErrorFlag.S, token, References.PERIOD_RULE);
    }
    Symbol symbol = pass.symbol(token);
    lastTermIsOperation = symbol.instruction != null || symbol.kind == Symbol.Kind.ASSIGNED;
    return pass.references.valueOf(symbol, token, use);
  }

  private void punctuation(Sum sum, References.Use use) {
    int at = cursor.at();
    char c = cursor.peek();
    cursor.advance();
    if (c == ')') {
      pass.words.closeLiteral(at);
    } else if (c == '=' || (c == ',' && !dialect.hasIndexRegister())) {
      Characters.flagIllegal(pass, ErrorFlag.S, at);
      cursor.skipField();
    } else if (c == '*'
        && use == References.Use.OPERATION
        && sum.started
        && sum.operator == NONE
        && (cursor.atFieldEnd() || cursor.peek() == ')')) {
      defer(sum, at);
    } else if (!sum.started && sum.operator == NONE && c != '+' && c != '-') {
      complaints.flag(ErrorFlag.S, at, at + 1, "nothing stands before the operator " + c);
    } else {
      if (sum.operator != NONE) {
        complaints.flag(
            ErrorFlag.Q, sum.operatorAt, at + 1, "two operators in a row; only the second is used");
      }
      sum.operator = c;
      sum.operatorAt = at;
    }
  }

  private void defer(Sum sum, int at) {
    if (lastTermIsOperation && Operations.isMemoryReference(sum.word)) {
      sum.word |= Operations.DEFER_BIT;
    } else {
      complaints.flag(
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
      complaints.flag(
          ErrorFlag.R,
          sum.operatorAt,
          cursor.at(),
          "a relocatable value is " + (operator == '*' ? "multiplied" : "divided"),
          "the loader can only add the program's base to a word");
      sum.relocations = 1;
    } else if (term.relocatable()) {
      sum.relocations += operator == '-' && sum.relocations > 0 ? -1 : 1;
      if (sum.relocations > 1 && dialect.checksRelocationAtEachStep()) {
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
      case '/' -> dialect.quotient(left, right);
      case '&' -> left & right;
      case '!' -> left | right;
      default -> left ^ right;
    };
  }

  private Value finish(Sum sum, int from) {
    if (sum.operator == '*') {
      complaints.flag(
          ErrorFlag.Q,
          sum.operatorAt,
          sum.operatorAt + 1,
          "nothing follows the operator *",
          "for indirect addressing the * goes after the instruction, as in LAC* A");
    } else if (sum.operator != NONE) {
      complaints.flag(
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
    complaints.flag(
        ErrorFlag.R,
        from,
        cursor.at(),
        "two relocatable values are combined",
        "the loader adds the program's base to a word only once");
  }

  /** Whether {@code X} has been met since the last call. It is flagged unless {@code allowed}. */
  boolean takeIndex(boolean allowed) {
    if (indexCount == 0) {
      return false;
    }
    if (!allowed || indexCount > 1) {
      complaints.flag(
          ErrorFlag.X,
          indexAt,
          indexAt + 1,
          "the index register X can be used only once, in the address of a memory reference instruction");
    }
    indexCount = 0;
    return true;
  }

  /** The address field of a pseudo-op, with the cursor at its start. */
  Value operand(References.Use use) {
    Value value = evaluate(null, use);
    return takeIndex(false) ? value.plus(Operations.INDEX_BIT) : value;
  }
}
