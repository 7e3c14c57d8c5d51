package pdp9.macro9.internal.expression;

import org.jspecify.annotations.Nullable;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.NameKey;
import pdp9.common.internal.syntax.Token;
import pdp9.common.word.Word;
import pdp9.macro9.internal.diagnostic.Advice;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.symbol.LocationCounter;
import pdp9.macro9.internal.symbol.Symbol;
import pdp9.macro9.internal.symbol.SymbolTable;
import pdp9.macro9.internal.symbol.Value;

/** Gives a number, a period or a symbol its value, by the priorities of section 2.6.2. */
public final class TermEvaluator {
  private final Cursor cursor;
  private final Reporter reporter;
  private final DialectRules dialect;
  private final NumberParser numbers;
  private final SymbolTable symbols;
  private final LocationCounter location;
  private final Resolver resolver;
  private boolean lastWasOperation;
  private boolean lastWasAssigned;
  private int indexAt = -1;
  private int indexCount;

  public TermEvaluator(
      Cursor cursor,
      Reporter reporter,
      DialectRules dialect,
      NumberParser numbers,
      SymbolTable symbols,
      LocationCounter location,
      Resolver resolver) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.dialect = dialect;
    this.numbers = numbers;
    this.symbols = symbols;
    this.location = location;
    this.resolver = resolver;
  }

  /**
   * The token's value; null if it holds nothing.
   *
   * @param negated whether a minus sign leads it
   */
  @Nullable Value evaluate(Token token, Use use, boolean negated) {
    if (token.illegalAt() >= 0) {
      reporter.flagIllegal(ErrorFlag.S, token.illegalAt());
    }
    if (token.length() == 0) {
      return null;
    }
    lastWasOperation = false;
    if (token.isNumber()) {
      return Value.absolute(numbers.valueOf(token, negated));
    }
    if (token.key() == NameKey.PERIOD) {
      return location.value();
    }
    if (dialect.isIndexRegister(token)) {
      indexAt = token.from();
      indexCount++;
      return Value.ZERO;
    }
    if (dialect.refusesPeriodOf(token)) {
      reporter.flag(ErrorFlag.S, token, Advice.PERIOD_RULE);
    }
    return valueOf(symbols.enter(token), token, use);
  }

  private Value valueOf(Symbol symbol, Token token, Use use) {
    Value instruction = symbol.instruction();
    boolean assigned = symbol.kind() == Symbol.Kind.ASSIGNED;
    lastWasOperation = instruction != null || assigned;
    lastWasAssigned = assigned;
    if (use == Use.OPERATION && instruction != null && !assigned) {
      if (token.variable()) {
        reporter.flag(
            ErrorFlag.S,
            token,
            symbol.name() + " is an instruction here, and cannot be a variable");
      }
      return instruction;
    }
    if (token.variable()) {
      resolver.variable(symbol);
    }
    return resolver.valueOf(symbol, token, use);
  }

  /** Reads one term and its sign, for a pseudo-op that takes no expression. */
  public int signedTerm(Use use) {
    boolean negated = cursor.accept('-');
    if (!negated) {
      cursor.accept('+');
    }
    Value term = evaluate(cursor.token(), use, negated);
    takeIndex(false);
    int word = term == null ? 0 : term.word();
    return negated ? Word.negate(word) : word;
  }

  /** Whether the last term was a mnemonic or an assigned symbol, which may take a {@code *}. */
  boolean lastWasOperation() {
    return lastWasOperation;
  }

  /** Which of the two it was. */
  boolean lastWasAssigned() {
    return lastWasAssigned;
  }

  /** Whether {@code X} has been met since the last call. It is flagged unless {@code allowed}. */
  boolean takeIndex(boolean allowed) {
    if (indexCount == 0) {
      return false;
    }
    if (!allowed || indexCount > 1) {
      reporter.flag(
          ErrorFlag.X,
          indexAt,
          indexAt + 1,
          "the index register X can be used only once, in the address of a memory reference instruction");
    }
    indexCount = 0;
    return true;
  }
}
