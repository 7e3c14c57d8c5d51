package pdp9.macro9;

import org.jspecify.annotations.Nullable;

/** Reads a definition, from {@code .DEFIN} to its {@code .ENDM}. */
final class MacroDefinitions {
  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;
  private final boolean sharesLines;
  private int storedLines;

  MacroDefinitions(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
    complaints = pass.complaints;
    sharesLines = pass.dialect.macroStatementsShareLines();
  }

  void define(Token pseudoOp) {
    Line line = cursor.line();
    cursor.skipBlanks();
    Token name = cursor.token();
    Symbol symbol = usableName(pseudoOp, name);
    if ((name.length() == 0 || name.isNumber()) && pass.dialect.copiesV7aAccidents()) {
      cursor.skipLine();
      return;
    }
    Macro macro = new Macro(Names.name(name.key()), false);
    if (!cursor.accept(',')) {
      cursor.skipDelimiter();
    }
    dummies(macro);
    if (!body(macro)) {
      pass.input.reportUnfinished(
          line,
          pseudoOp.from(),
          name.to(),
          "this .DEFIN has no .ENDM, so the rest of the file, with any .END, is part of the macro");
    } else if (symbol != null) {
      pass.definitions.macro(line, symbol, macro);
    }
  }

  private @Nullable Symbol usableName(Token pseudoOp, Token name) {
    if (name.illegalAt() >= 0) {
      Characters.flagIllegal(pass, ErrorFlag.S, name.illegalAt());
    }
    if (name.length() == 0) {
      complaints.doubt(
          ErrorFlag.S, pseudoOp.from(), pseudoOp.to(), ".DEFIN needs the macro's name");
      return null;
    }
    if (name.isNumber() || name.key() == Names.PERIOD) {
      complaints.flag(ErrorFlag.S, name, "a macro's name must be a symbol");
      return null;
    }
    Symbol symbol = pass.symbol(name);
    pass.references.note(symbol, name, true);
    if (symbol.pseudoOp != null || symbol.kind == Symbol.Kind.ASSIGNED) {
      complaints.doubt(
          ErrorFlag.X,
          name.from(),
          name.to(),
          symbol.name()
              + " is "
              + (symbol.pseudoOp != null ? "a pseudo-op" : "an assigned symbol")
              + ", so this definition is ignored");
      return null;
    }
    return symbol;
  }

  private void dummies(Macro macro) {
    while (!cursor.atEmptyField()) {
      boolean created = cursor.accept('?');
      Token dummy = cursor.token();
      if (dummy.illegalAt() >= 0) {
        Characters.flagIllegal(pass, ErrorFlag.S, dummy.illegalAt());
      } else if (dummy.isNumber()) {
        complaints.flag(ErrorFlag.S, dummy, "a dummy argument must be a symbol");
      }
      if (dummy.length() > 0 && !macro.addDummy(dummy.key(), created)) {
        complaints.warn(
            dummy.from(),
            dummy.to(),
            Names.name(dummy.key()) + " is a dummy argument already; the first is used");
      }
      count();
      if (cursor.accept(',')) {
        cursor.skipDelimiter();
      } else if (!cursor.atFieldEnd()) {
        Characters.flagIllegal(pass, ErrorFlag.S, cursor.at());
        cursor.advance();
      }
    }
    pass.fields.end();
  }

  /** Returns false if the file ends first. Otherwise the cursor is left after the {@code .ENDM}. */
  private boolean body(Macro macro) {
    int depth = 1;
    // Statements after the .DEFIN on its own line are the first of the body.
    boolean more = cursor.accept(';') || pass.input.nextLineOfFile();
    for (; more; more = pass.input.nextLineOfFile()) {
      int from = cursor.at();
      boolean heading = false;
      do {
        int statement = cursor.at();
        PseudoOp op = cursor.skimPseudoOp(pass.program.symbols);
        if (op == PseudoOp.ETC && macro.body().isEmpty() && statement == from) {
          cursor.skipBlanks();
          dummies(macro);
          heading = true;
        } else if (op == PseudoOp.DEFIN && ++depth > Limits.NESTING) {
          throw complaints.stop(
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
    if (statement > from && sharesLines) {
      store(macro, from, statement - 1);
    } else if (statement > from) {
      complaints.warn(
          from, statement, "MACRO-15 drops the statements that share a line with .ENDM");
    }
    if (!Cursor.isBlank(cursor.charAt(statement))) {
      complaints.warn(
          statement,
          cursor.at(),
          "a label on .ENDM is ignored",
          "to name the address after the macro, write the label with =. on a line before");
    }
    pass.fields.end();
  }

  private void store(Macro macro, int from, int to) {
    count();
    int shortened = macro.addLine(cursor.line(), from, to, pass.dialect);
    if (shortened >= 0) {
      complaints.warn(
          shortened,
          shortened + Names.LENGTH,
          "in a macro body MACRO-15 keeps only the first six characters of a word or number",
          "divide the text into shorter pieces, or pass it as an argument");
    }
  }

  private void count() {
    if (++storedLines > Limits.MACRO_BODY_LINES) {
      throw complaints.stop(
          "TABLE OVERFLOW: macro definitions hold more than the limit of "
              + Limits.MACRO_BODY_LINES
              + " lines and dummy arguments");
    }
  }
}
