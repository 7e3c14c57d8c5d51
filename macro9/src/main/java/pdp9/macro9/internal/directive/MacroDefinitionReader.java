package pdp9.macro9.internal.directive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Line;
import pdp9.common.internal.syntax.NameKey;
import pdp9.common.internal.syntax.PseudoOp;
import pdp9.common.internal.syntax.Token;
import pdp9.macro9.internal.diagnostic.ErrorFlag;
import pdp9.macro9.internal.diagnostic.Reporter;
import pdp9.macro9.internal.diagnostic.Warning;
import pdp9.macro9.internal.input.FieldReader;
import pdp9.macro9.internal.input.LineFeeder;
import pdp9.macro9.internal.macro.Macro;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.rules.Limits;
import pdp9.macro9.internal.statement.Directive;
import pdp9.macro9.internal.statement.SymbolDefiner;
import pdp9.macro9.internal.symbol.Symbol;
import pdp9.macro9.internal.symbol.SymbolTable;

/** Reads a definition, from {@code .DEFIN} to its {@code .ENDM}. */
public final class MacroDefinitionReader implements Directive {

  private final Cursor cursor;
  private final Reporter reporter;
  private final DialectRules dialect;
  private final FieldReader fields;
  private final LineFeeder lines;
  private final SymbolTable symbols;
  private final SymbolDefiner definer;
  private int storedLines;

  public MacroDefinitionReader(
      Cursor cursor,
      Reporter reporter,
      DialectRules dialect,
      FieldReader fields,
      LineFeeder lines,
      SymbolTable symbols,
      SymbolDefiner definer) {
    this.cursor = cursor;
    this.reporter = reporter;
    this.dialect = dialect;
    this.fields = fields;
    this.lines = lines;
    this.symbols = symbols;
    this.definer = definer;
  }

  @Override
  public List<PseudoOp> pseudoOps() {
    return List.of(PseudoOp.DEFIN);
  }

  @Override
  public void obey(PseudoOp op, Token pseudoOp) {
    Line line = cursor.line();
    cursor.skipBlanks();
    Token name = cursor.token();
    Symbol symbol = usableName(pseudoOp, name);
    if ((name.length() == 0 || name.isNumber()) && dialect.has(Difference.NAMELESS_DEFIN_IGNORED)) {
      cursor.skipLine();
      return;
    }
    Macro macro = new Macro(NameKey.name(name.key()), false);
    if (!cursor.accept(',')) {
      cursor.skipDelimiter();
    }
    dummies(macro);
    if (!body(macro)) {
      lines.reportUnfinished(
          line,
          pseudoOp.from(),
          name.to(),
          "this .DEFIN has no .ENDM, so the rest of the file, with any .END, is part of the macro");
    } else if (symbol != null) {
      definer.macro(symbol, macro, line, lines.sourceLines());
    }
  }

  private @Nullable Symbol usableName(Token pseudoOp, Token name) {
    if (name.illegalAt() >= 0) {
      reporter.flagIllegal(ErrorFlag.S, name.illegalAt());
    }
    if (name.length() == 0) {
      reporter.doubt(
          ErrorFlag.S,
          Warning.BAD_MACRO_NAME,
          pseudoOp.from(),
          pseudoOp.to(),
          ".DEFIN needs the macro's name");
      return null;
    }
    if (name.isNumber() || name.key() == NameKey.PERIOD) {
      reporter.flag(ErrorFlag.S, name, "a macro's name must be a symbol");
      return null;
    }
    return definer.macroName(name);
  }

  private void dummies(Macro macro) {
    while (!cursor.atEmptyField()) {
      boolean created = cursor.accept('?');
      Token dummy = cursor.token();
      if (dummy.illegalAt() >= 0) {
        reporter.flagIllegal(ErrorFlag.S, dummy.illegalAt());
      } else if (dummy.isNumber()) {
        reporter.flag(ErrorFlag.S, dummy, "a dummy argument must be a symbol");
      }
      if (dummy.length() > 0 && !macro.addDummy(dummy.key(), created)) {
        reporter.warn(
            Warning.DUPLICATE_DUMMY,
            dummy,
            NameKey.name(dummy.key()) + " is a dummy argument already; the first is used");
      }
      count();
      if (cursor.accept(',')) {
        cursor.skipDelimiter();
      } else if (!cursor.atFieldEnd()) {
        reporter.flagIllegal(ErrorFlag.S, cursor.at());
        cursor.advance();
      }
    }
    fields.end();
  }

  /** Returns false if the file ends first. Otherwise the cursor is left after the {@code .ENDM}. */
  private boolean body(Macro macro) {
    int depth = 1;
    // Statements after the .DEFIN on its own line are the first of the body.
    boolean more = cursor.accept(';') || lines.nextLineOfFile();
    for (; more; more = lines.nextLineOfFile()) {
      int from = cursor.at();
      boolean heading = false;
      do {
        int statement = cursor.at();
        PseudoOp op = symbols.pseudoOp(cursor.skimPseudoOp());
        if (op == PseudoOp.ETC && macro.body().isEmpty() && statement == from) {
          cursor.skipBlanks();
          dummies(macro);
          heading = true;
        } else if (op == PseudoOp.DEFIN && ++depth > Limits.NESTING) {
          throw reporter.stop(
              "macro definitions are nested deeper than the limit of " + Limits.NESTING);
        } else if (op == PseudoOp.ENDM && --depth == 0) {
          end(macro, from, statement);
          return true;
        }
        cursor.skipStatement();
      } while (cursor.accept(';'));
      if (!heading) {
        store(macro, from, cursor.line().end());
      }
      cursor.skipLine();
    }
    return false;
  }

  private void end(Macro macro, int from, int statement) {
    if (statement > from && !dialect.has(Difference.ENDM_DROPS_ITS_LINE)) {
      store(macro, from, statement - 1);
    } else if (statement > from) {
      reporter.warn(
          Warning.MACRO_SHARES_LINE,
          from,
          statement,
          "MACRO-15 drops the statements that share a line with .ENDM");
    }
    if (!Cursor.isBlank(cursor.charAt(statement))) {
      reporter.warn(
          Warning.IGNORED_LABEL,
          statement,
          cursor.at(),
          "a label on .ENDM is ignored",
          "to name the address after the macro, write the label with =. on a line before");
    }
    fields.end();
  }

  private void store(Macro macro, int from, int to) {
    count();
    int shortened = macro.addLine(cursor.line(), from, to, dialect);
    if (shortened >= 0) {
      reporter.warn(
          Warning.SHORTENED_WORD,
          shortened,
          shortened + NameKey.LENGTH,
          "in a macro body MACRO-15 keeps only the first six characters of a word or number",
          "divide the text into shorter pieces, or pass it as an argument");
    }
  }

  private void count() {
    if (++storedLines > Limits.MACRO_BODY_LINES) {
      throw reporter.stop(
          "TABLE OVERFLOW: macro definitions hold more than the limit of "
              + Limits.MACRO_BODY_LINES
              + " lines and dummy arguments");
    }
  }
}
