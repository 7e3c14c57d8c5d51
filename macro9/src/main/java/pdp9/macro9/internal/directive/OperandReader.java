package pdp9.macro9.internal.directive;

import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.NameKey;
import pdp9.common.internal.syntax.PseudoOp;
import pdp9.common.internal.syntax.Token;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.expression.TermEvaluator;
import pdp9.macro9.internal.expression.Use;
import pdp9.macro9.internal.expression.WordEvaluator;
import pdp9.macro9.internal.input.FieldReader;
import pdp9.macro9.internal.symbol.Value;

/** Reads the address field of a pseudo-op: one expression, or a list of single terms. */
public final class OperandReader {

  private final Cursor cursor;
  private final Reporter reporter;
  private final FieldReader fields;
  private final TermEvaluator terms;
  private final WordEvaluator words;

  public OperandReader(
      Cursor cursor,
      Reporter reporter,
      FieldReader fields,
      TermEvaluator terms,
      WordEvaluator words) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.fields = fields;
    this.terms = terms;
    this.words = words;
  }

  /** The next field's value, or zero if it is empty. */
  Value optional(Use use) {
    return fields.next() ? expression(use) : Value.ZERO;
  }

  Value required(Token pseudoOp, Use use) {
    if (fields.next()) {
      return expression(use);
    }
    reporter.flag(ErrorFlag.S, pseudoOp, NameKey.name(pseudoOp.key()) + " needs a value");
    return Value.ZERO;
  }

  /** The expression that starts at the cursor. */
  Value expression(Use use) {
    return words.operand(use);
  }

  /** One item of a list. */
  int item(Use use) {
    return terms.signedTerm(use);
  }

  /**
   * Passes a comma and any space after it, and returns whether another item follows. Anything else
   * there is flagged.
   */
  boolean nextItem(PseudoOp op) {
    if (cursor.atFieldEnd()) {
      return false;
    }
    if (!cursor.accept(',')) {
      reporter.flag(
          ErrorFlag.S,
          cursor.at(),
          cursor.at() + 1,
          op.spelling() + " takes single numbers or symbols with commas between, not expressions",
          "assign the expression to a symbol first");
      cursor.advance();
    }
    cursor.skipDelimiter();
    return !cursor.atEmptyField();
  }
}
