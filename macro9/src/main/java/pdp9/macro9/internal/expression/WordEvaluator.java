package pdp9.macro9.internal.expression;

import org.jspecify.annotations.Nullable;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Token;
import pdp9.common.isa.Opcodes;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.diagnostic.Warning;
import pdp9.macro9.internal.input.FieldReader;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.symbol.Value;

/** Makes a word of an operation and an address field (2.6.2), for a statement or a literal. */
public final class WordEvaluator implements LiteralReader {
  private final Cursor cursor;
  private final Reporter reporter;
  private final DialectRules dialect;
  private final FieldReader fields;
  private final TermEvaluator terms;
  private final ExpressionEvaluator expressions;
  private final WordInProgress progress;
  private final Resolver resolver;

  public WordEvaluator(
      Cursor cursor,
      Reporter reporter,
      DialectRules dialect,
      FieldReader fields,
      TermEvaluator terms,
      WordInProgress progress,
      Resolver resolver) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.dialect = dialect;
    this.fields = fields;
    this.terms = terms;
    this.progress = progress;
    this.resolver = resolver;
    expressions = new ExpressionEvaluator(cursor, reporter, dialect, terms);
  }

  /**
   * Reads both fields, either of which may be empty.
   *
   * @param first the operation field's first token, if the caller has read it
   */
  public Value evaluate(@Nullable Token first) {
    Value operation = first != null || !cursor.atEmptyField() ? field(first, Use.OPERATION) : null;
    boolean bracketed =
        progress.inClosedLiteral() && !dialect.has(Difference.LITERAL_RUNS_PAST_PARENTHESIS);
    if (bracketed || !cursor.atBlank() || !fields.next()) {
      if (operation != null && !bracketed) {
        warnOfStrandedAddress(operation);
      }
      return operation == null ? Value.ZERO : operation;
    }
    if (operation == null) {
      return operand(Use.ADDRESS);
    }
    int from = cursor.at();
    int outer = progress.beginAddress(operation.word());
    Value address = expressions.evaluate(null, Use.ADDRESS, this);
    progress.endAddress(outer);
    Value word = instruction(operation, address, from);
    // V7A relocates all of (CAL A) unless that literal is itself an instruction's address.
    return progress.inLiteral()
            && outer == WordInProgress.NO_OPERATION
            && operation.word() == 0
            && !operation.relocatable()
        ? word.asVector()
        : word;
  }

  /**
   * A field that is no instruction's address, such as a pseudo-op's, with the cursor at its start.
   */
  public Value operand(Use use) {
    return field(null, use);
  }

  private Value field(@Nullable Token first, Use use) {
    Value value = expressions.evaluate(first, use, this);
    return terms.takeIndex(false) ? value.plus(Opcodes.INDEXED) : value;
  }

  private Value instruction(Value operation, Value address, int from) {
    int code = operation.word();
    int word = AddressField.combine(code, address.word(), progress.reach(), dialect);
    boolean indexed = terms.takeIndex(!progress.inLiteral() && Operations.isBankChecked(code));
    resolver.checkAddress(operation, address, from);
    if (operation.relocatable() && address.relocatable()) {
      expressions.flagTwoRelocations(from);
    }
    if (indexed && (word & Opcodes.INDEXED) != 0 && Operations.isBankChecked(code)) {
      reporter.flag(
          ErrorFlag.B,
          from,
          cursor.at(),
          "an indexed address must be below 10000, since X takes that bit");
    }
    return new Value(
        indexed ? word | Opcodes.INDEXED : word,
        operation.relocatable() || address.relocatable(),
        operation.external() || address.external(),
        operation.unknown() || address.unknown(),
        true);
  }

  /** In {@code LAC}, tab, tab, {@code A} the address field is empty and the A is a comment. */
  private void warnOfStrandedAddress(Value operation) {
    if (cursor.peek() == '\t'
        && !dialect.has(Difference.NO_BARE_COMMENTS)
        && Operations.isBankChecked(operation.word())
        && !cursor.atHiddenSpace()
        && fields.textFollows()) {
      reporter.warn(
          Warning.EMPTY_ADDRESS,
          cursor.at(),
          cursor.at() + 1,
          "two tabs leave the address field empty, so what follows is a comment",
          "put one tab before an address, or / before a comment");
    }
  }

  @Override
  public @Nullable Value literal(boolean afterText) {
    int from = cursor.at();
    cursor.advance();
    if (progress.inLiteral()) {
      reporter.flag(
          ErrorFlag.L,
          from,
          from + 1,
          "literals cannot be nested: the limit is one open parenthesis",
          "parentheses make a literal, and do not group an expression");
      while (cursor.peek() == '(') {
        cursor.advance();
      }
      return null;
    }
    if (afterText) {
      reporter.flag(
          ErrorFlag.Q,
          from,
          from + 1,
          "a literal must start its field",
          "parentheses make a literal, and do not group an expression");
    }
    if (cursor.peek() == ')') {
      reporter.flag(ErrorFlag.S, from, from + 2, "the literal is empty");
    }
    if (cursor.peek() == '#' && dialect.has(Difference.NO_VARIABLE_MARK_OPENING_LITERAL)) {
      reporter.flag(
          ErrorFlag.S,
          from + 1,
          from + 2,
          "MACRO-15 cannot read a # that starts a literal",
          "put it after the name");
    }
    progress.beginLiteral();
    Value content = evaluate(null);
    progress.endLiteral();
    return resolver.literal(content, from);
  }

  @Override
  public void closeLiteral(int at) {
    if (!progress.inLiteral() || progress.inClosedLiteral()) {
      reporter.warn(
          Warning.PARENTHESIS, at, at + 1, "this parenthesis closes no literal, and is ignored");
    } else if (!cursor.atFieldEnd() && cursor.peek() != ')') {
      reporter.warn(
          Warning.PARENTHESIS,
          at,
          at + 1,
          "what follows this parenthesis is still part of the literal",
          "(1)+1 is a literal 2, not the word after a literal 1");
    }
    progress.closeLiteral();
  }
}
