package pdp9.macro9;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.word.Octal;

/** Enters labels, assignments, variables, globals and macros in the user's symbol table. */
final class Definitions {
  private static final int MOST_FORWARD_ASSIGNMENTS_LISTED = 10_000;

  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;

  /** What to forget at {@code .NDLOC}; null outside {@code .LOCAL}. */
  private @Nullable List<Symbol> locals;

  private int macroCount;

  Definitions(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
    complaints = pass.complaints;
  }

  /**
   * Checks what stands in the label field, and passes the rest of it.
   *
   * @return the symbol to define, if there is one despite any fault
   */
  @Nullable Token checkedName(Token token) {
    boolean whole = cursor.atFieldEnd() || cursor.peek() == '=';
    boolean symbol = token.length() > 0 && !token.isNumber();
    if (token.illegalAt() >= 0 || cursor.peek() == ',') {
      Characters.flagIllegal(
          pass,
          pass.dialect.badLabelFlag(true),
          token.illegalAt() >= 0 ? token.illegalAt() : cursor.at());
    } else if (!whole || !symbol) {
      int from = token.from();
      String note =
          token.isNumber()
              ? "a symbol cannot start with a digit; if this is not a label, put a tab before it"
              : "if this is not a label, put a tab before it";
      if (!whole) {
        cursor.skipField();
      }
      complaints.flag(
          pass.dialect.badLabelFlag(token.isNumber()),
          from,
          cursor.at(),
          "the label field must hold a single symbol",
          note);
    } else if (token.misusesPeriod() && pass.dialect.restrictsPeriods()) {
      complaints.flag(ErrorFlag.S, token, References.PERIOD_RULE);
    } else if (token.variable() && locals == null) {
      complaints.flag(
          pass.dialect.badLabelFlag(true),
          token,
          "# makes a variable, and cannot be used in the label field");
    } else if (token.key() == Expressions.INDEX_REGISTER && pass.dialect.hasIndexRegister()) {
      complaints.flag(ErrorFlag.T, token, "X is the index register, and cannot be defined");
      return null;
    }
    if (!whole) {
      cursor.skipField();
    }
    return symbol ? token : null;
  }

  void label(Token token) {
    Symbol symbol = pass.symbol(token);
    pass.references.note(symbol, token, true);
    Value here = pass.location.value();
    Symbol.Kind kind = symbol.kind;
    if (isMacroName(symbol, token)) {
      return;
    }
    boolean replaces =
        kind == Symbol.Kind.UNDEFINED
            || (kind == Symbol.Kind.ASSIGNED && pass.dialect.labelReplacesAssignment());
    if (kind == Symbol.Kind.UNSEEN || (replaces && !pass.last)) {
      define(symbol, token, Symbol.Kind.LABEL, here);
    } else if (!pass.last) {
      symbol.multiplyDefined = true;
    } else if (symbol.multiplyDefined) {
      complaints.flag(
          ErrorFlag.M,
          token,
          symbol.name() + " is defined more than once",
          firstDefinition(symbol));
    } else if (symbol.value.word() != here.word()
        || symbol.value.relocatable() != here.relocatable()) {
      complaints.flag(
          ErrorFlag.P,
          token,
          "phase error: "
              + symbol.name()
              + " was "
              + place(symbol.value)
              + " in pass 1, but is "
              + place(here)
              + " in pass 2",
          pass.references.causeOfPhaseError());
    }
    symbol.reached = pass.last;
  }

  private static String place(Value value) {
    return Octal.address(value.word()) + " " + value.type();
  }

  static String firstDefinition(Symbol symbol) {
    Line line = symbol.definedAt;
    return "the first definition"
        + (line == null ? "" : ", at " + line.outermost().where() + ",")
        + " is the one used";
  }

  void assign(Token token, Value value) {
    Symbol symbol = pass.symbol(token);
    pass.references.note(symbol, token, true);
    Symbol.Kind kind = symbol.kind;
    if (isMacroName(symbol, token)) {
      return;
    }
    if (kind == Symbol.Kind.UNSEEN
        || kind == Symbol.Kind.ASSIGNED
        || (kind == Symbol.Kind.UNDEFINED && !pass.last)) {
      define(symbol, token, Symbol.Kind.ASSIGNED, value.assigned());
      symbol.reached = pass.last;
      List<Line> forward = pass.program.forwardAssignments;
      if (value.unknown() && !pass.last && forward.size() < MOST_FORWARD_ASSIGNMENTS_LISTED) {
        forward.add(cursor.line());
      }
    } else if (symbol.assignedWhenVariable
        && pass.last
        && !symbol.reached
        && pass.dialect.copiesV7aAccidents()) {
      complaints.warn(token.from(), token.to(), symbol.name() + " is made a variable later");
    } else if (kind == Symbol.Kind.LABEL || kind == Symbol.Kind.VARIABLE) {
      symbol.assignedWhenVariable |= kind == Symbol.Kind.VARIABLE && !pass.last;
      String what = kind == Symbol.Kind.LABEL ? "a label" : "a variable";
      Line line = symbol.definedAt;
      complaints.flag(
          ErrorFlag.A,
          token,
          symbol.name() + " is " + what + ", so the assignment is ignored",
          "it is made " + what + (line == null ? "" : " at " + line.outermost().where()));
    } else {
      complaints.flag(
          ErrorFlag.A,
          token,
          "pass 1 did not meet this assignment to " + symbol.name() + ", so it is ignored",
          pass.references.causeOfPhaseError());
    }
  }

  private boolean isMacroName(Symbol symbol, Token token) {
    // DEC's library exports .READ, so a global may take such a name.
    boolean exported = symbol.global && !pass.program.strict;
    boolean system =
        token.first() == '.'
            && !exported
            && pass.dialect.reservesSystemMacroNames()
            && SystemMacros.find(symbol.key, pass.dialect) != null;
    if (symbol.kind != Symbol.Kind.MACRO && !system) {
      return false;
    }
    String message =
        symbol.name()
            + " is the name of a "
            + (system ? "system " : "")
            + "macro, and cannot be given a value";
    complaints.flag(ErrorFlag.X, token, message, "if this is a call, put a tab before it");
    return true;
  }

  private void define(Symbol symbol, Token token, Symbol.Kind kind, Value value) {
    if (locals != null
        && symbol.kind == Symbol.Kind.UNSEEN
        && !symbol.global
        && !token.variable()) {
      locals.add(symbol);
    }
    if (symbol.kind != kind) {
      symbol.definedAt = cursor.line();
    }
    symbol.kind = kind;
    symbol.value = value;
  }

  /** A symbol written with {@code #}. Its word is chosen at the end of pass 1. */
  void variable(Symbol symbol) {
    symbol.reached |= pass.last && symbol.kind == Symbol.Kind.VARIABLE;
    if (pass.last || symbol.kind == Symbol.Kind.VARIABLE || symbol.kind == Symbol.Kind.MACRO) {
      return;
    }
    if (symbol.kind == Symbol.Kind.LABEL) {
      symbol.multiplyDefined = true;
    } else {
      symbol.kind = Symbol.Kind.VARIABLE;
      symbol.value = Value.UNKNOWN;
      symbol.definedAt = cursor.line();
    }
  }

  void global(Token token) {
    Symbol symbol = pass.symbol(token);
    pass.references.note(symbol, token, false);
    if (symbol.kind == Symbol.Kind.MACRO) {
      complaints.flag(ErrorFlag.X, token, symbol.name() + " is a macro, and cannot be global");
    } else if (!pass.last) {
      symbol.global = true;
    }
  }

  void macro(Line line, Symbol symbol, Macro macro) {
    if (symbol.kind != Symbol.Kind.MACRO) {
      if (++macroCount > Limits.MACROS) {
        throw complaints.stop(
            "TABLE OVERFLOW: more than the limit of " + Limits.MACROS + " macros");
      }
      symbol.macroSince = pass.input.sourceLines();
      symbol.definedAt = line;
    }
    symbol.kind = Symbol.Kind.MACRO;
    symbol.macro = macro;
    symbol.reached = pass.last;
  }

  /** {@code .LOCAL}: symbols that are defined before they are used last only to {@code .NDLOC}. */
  void beginLocal() {
    if (locals == null) {
      locals = new ArrayList<>();
    }
  }

  void endLocal() {
    if (locals != null) {
      for (Symbol symbol : locals) {
        if (!symbol.global
            && !symbol.multiplyDefined
            && (symbol.kind == Symbol.Kind.LABEL || symbol.kind == Symbol.Kind.ASSIGNED)) {
          symbol.kind = Symbol.Kind.UNSEEN;
          symbol.value = Value.UNKNOWN;
        }
      }
    }
    locals = null;
  }
}
