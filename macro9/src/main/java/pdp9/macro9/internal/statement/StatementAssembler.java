package pdp9.macro9.internal.statement;

import org.jspecify.annotations.Nullable;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.NameKey;
import pdp9.common.internal.syntax.PseudoOp;
import pdp9.common.internal.syntax.Token;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.diagnostic.Warning;
import pdp9.macro9.internal.expression.WordEvaluator;
import pdp9.macro9.internal.input.FieldReader;
import pdp9.macro9.internal.macro.Macro;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.symbol.Symbol;
import pdp9.macro9.internal.symbol.SymbolTable;
import pdp9.macro9.internal.symbol.Value;

/**
 * Assembles one statement: {@code LABEL OPERATION ADDRESS /COMMENT}, any part of which may be
 * missing.
 *
 * <p>A name in the first column is a label, or with {@code =} an assignment. The first name of the
 * operation field then decides the rest: a pseudo-op goes to its directive, a macro is called, and
 * anything else is a word to store.
 */
public final class StatementAssembler {

  private final Cursor cursor;
  private final Reporter reporter;
  private final DialectRules dialect;
  private final FieldReader fields;
  private final SymbolTable symbols;
  private final SymbolDefiner definer;
  private final WordEvaluator words;
  private final WordStore store;
  private final MacroCallReader calls;
  private final DirectiveTable directives;
  private final CommonSection section;
  private final Pass pass;
  private final Output output;

  public StatementAssembler(
      Cursor cursor,
      Reporter reporter,
      DialectRules dialect,
      FieldReader fields,
      SymbolTable symbols,
      SymbolDefiner definer,
      WordEvaluator words,
      WordStore store,
      MacroCallReader calls,
      DirectiveTable directives,
      CommonSection section,
      Pass pass) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.dialect = dialect;
    this.fields = fields;
    this.symbols = symbols;
    this.definer = definer;
    this.words = words;
    this.store = store;
    this.calls = calls;
    this.directives = directives;
    this.section = section;
    this.pass = pass;
    output = pass.output();
  }

  /** With the cursor at the start of a statement that is not empty; it is left at its end. */
  public void assemble() {
    boolean afterSemicolon = cursor.at() > cursor.line().start();
    Token label = null;
    if (!cursor.atBlank()) {
      Token token = cursor.token();
      if (cursor.peek() == '=') {
        assign(token);
        return;
      }
      label = definer.checkedName(token);
      if (label != null && label.illegalAt() >= 0) {
        // As in GO: or GO$, after which the other fields are where they should be.
        reporter.beginStatement();
      }
    }
    boolean labelled = cursor.at() > cursor.line().start() && cursor.charAt(cursor.at() - 1) != ';';
    if (!fields.next()) {
      if (labelled || fields.textFollows()) {
        storeWord(label, null);
      } else {
        cursor.skipBlanks();
      }
      return;
    }
    Token operation = cursor.token();
    if (afterSemicolon
        && !labelled
        && cursor.peek() == '='
        && !dialect.has(Difference.NO_SPACED_ASSIGNMENTS)) {
      assign(operation);
    } else if ((!operation.isPlainSymbol() || !direct(label, operation))
        && !callWithinField(label)) {
      storeWord(label, operation);
    }
  }

  /** Carries out a pseudo-op or a macro call, if the operation is one. */
  private boolean direct(@Nullable Token label, Token operation) {
    Symbol symbol = symbols.enter(operation);
    PseudoOp op = symbol.pseudoOp();
    if (op != null && directives.has(op)) {
      if (section.refuses(op, operation, label)) {
        cursor.skipStatement();
        return true;
      }
      if (op.takesLabel()) {
        define(label);
      } else if (label != null) {
        reporter.warn(
            Warning.IGNORED_LABEL,
            label,
            "a label on " + op.spelling() + " is ignored",
            "put it on a statement that stores a word, or write "
                + NameKey.name(label.key())
                + "=.");
      }
      directives.obey(op, operation);
      return true;
    }
    Macro macro = calls.macroFor(symbol, operation);
    if (macro != null) {
      call(label, macro, operation);
    }
    return macro != null;
  }

  private boolean callWithinField(@Nullable Token label) {
    if (!dialect.has(Difference.CALL_WITHIN_FIELD)) {
      return false;
    }
    int from = cursor.at();
    while (!cursor.atFieldEnd()) {
      cursor.advance();
      Token token = cursor.token();
      Symbol symbol = token.isPlainSymbol() ? symbols.find(token.key()) : null;
      Macro macro = symbol == null || symbol.macro() == null ? null : calls.macroFor(symbol, token);
      if (macro != null) {
        reporter.warn(
            Warning.MISPLACED_MACRO,
            token,
            "MACRO-15 calls this macro, and drops what stands before it in the field");
        call(label, macro, token);
        return true;
      }
    }
    cursor.moveTo(from);
    return false;
  }

  private void call(@Nullable Token label, Macro macro, Token name) {
    if (label != null) {
      define(label);
      output.showLocation();
    }
    calls.call(macro, name);
  }

  private void define(@Nullable Token label) {
    if (label != null && !section.refusesDefinition(label)) {
      definer.label(label);
    }
  }

  private void storeWord(@Nullable Token label, @Nullable Token operation) {
    define(label);
    Value word = words.evaluate(operation);
    fields.end();
    pass.statement(label, operation, word);
    store.store(word);
  }

  private void assign(Token token) {
    Token name = definer.checkedName(token);
    cursor.advance();
    cursor.skipDelimiter();
    Value value = words.evaluate(null);
    fields.end();
    if (name != null && !section.refusesDefinition(name)) {
      definer.assign(name, value);
    }
    output.showValue(value);
  }
}
