package pdp9.macro9;

import org.jspecify.annotations.Nullable;

/** Takes a line apart into statements, and hands each to the part that assembles its kind. */
final class Statements {
  private final Pass pass;
  private final Cursor cursor;

  Statements(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
  }

  void assembleLine() {
    do {
      if (pass.conditionals.skipping()) {
        pass.conditionals.skipStatement();
      } else if (!cursor.atStatementEnd()) {
        assembleStatement();
      }
    } while (cursor.accept(';'));
  }

  private void assembleStatement() {
    boolean afterSemicolon = cursor.at() > cursor.line().start();
    Token label = null;
    if (!cursor.atBlank()) {
      Token token = cursor.token();
      if (cursor.peek() == '=') {
        assign(token);
        return;
      }
      label = pass.definitions.checkedName(token);
    }
    boolean labelled = cursor.at() > cursor.line().start() && cursor.charAt(cursor.at() - 1) != ';';
    if (!pass.fields.next()) {
      if (labelled || pass.fields.textFollows()) {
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
        && pass.dialect.takesSpacedAssignments()) {
      assign(operation);
    } else if ((!operation.isPlainSymbol() || !direct(label, operation))
        && !callWithinField(label)) {
      storeWord(label, operation);
    }
  }

  /** Carries out a pseudo-op or a macro call, if the operation is one. */
  private boolean direct(@Nullable Token label, Token operation) {
    Symbol symbol = pass.symbol(operation);
    PseudoOp op = symbol.pseudoOp;
    if (op != null && op != PseudoOp.ENDM && op != PseudoOp.ETC) {
      if (op.takesLabel()) {
        define(label);
      } else if (label != null) {
        pass.complaints.warn(
            label.from(),
            label.to(),
            "a label on " + op.spelling() + " is ignored",
            "put it on a statement that stores a word, or write " + Names.name(label.key()) + "=.");
      }
      pass.directives.obey(op, operation);
      return true;
    }
    Macro macro = pass.macroCalls.macroFor(symbol, operation);
    if (macro != null) {
      call(label, macro, operation);
    }
    return macro != null;
  }

  /** V7A takes {@code 1+M} for a call of the user's macro M. */
  private boolean callWithinField(@Nullable Token label) {
    if (!pass.dialect.copiesV7aAccidents()) {
      return false;
    }
    int from = cursor.at();
    while (!cursor.atFieldEnd()) {
      cursor.advance();
      Token token = cursor.token();
      Symbol symbol = token.isPlainSymbol() ? pass.program.symbols.find(token.key()) : null;
      Macro macro =
          symbol == null || symbol.macro == null ? null : pass.macroCalls.macroFor(symbol, token);
      if (macro != null) {
        pass.complaints.warn(
            token.from(),
            token.to(),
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
      pass.listing.location(pass.location);
    }
    pass.macroCalls.call(macro, name);
  }

  private void define(@Nullable Token label) {
    if (label != null) {
      pass.definitions.label(label);
    }
  }

  private void storeWord(@Nullable Token label, @Nullable Token operation) {
    define(label);
    Value word = pass.words.evaluate(operation);
    pass.fields.end();
    pass.storage.store(word);
  }

  private void assign(Token token) {
    Token name = pass.definitions.checkedName(token);
    cursor.advance();
    cursor.skipDelimiter();
    Value value = pass.words.evaluate(null);
    pass.fields.end();
    if (name != null) {
      pass.definitions.assign(name, value);
    }
    pass.listing.value(value);
  }
}
