package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.text.Radix50;

/** Gives a symbol its value by the priorities of section 2.6.2, and flags what is wrong with it. */
final class References {
  static final String PERIOD_RULE =
      "a symbol cannot be a period alone, or start with a period and a digit";

  /** Stands in {@link Symbol#tail} once the warning has been given. */
  private static final String WARNED = " ";

  /** Where a symbol is used. */
  enum Use {
    OPERATION,
    ADDRESS,
    /** In {@code .LOC} or {@code .BLOCK}, which pass 1 must get right. */
    LAYOUT,
    /** In {@code .REPT}, which takes only numbers and assigned symbols. */
    REPEAT,
    /** In a conditional, where an undefined symbol is zero. */
    CONDITION,
    /** In {@code .END}, where an undefined symbol gets no word. */
    START
  }

  private final Pass pass;
  private final Complaints complaints;
  private final @Nullable CrossReference crossReference;
  private @Nullable Hints hints;
  private @Nullable String phaseSuspect;

  References(Pass pass) {
    this.pass = pass;
    complaints = pass.complaints;
    boolean wanted = pass.last && pass.program.options.has(AssemblyOptions.Switch.CROSS_REFERENCE);
    crossReference = wanted ? new CrossReference(complaints) : null;
  }

  Value valueOf(Symbol symbol, Token token, Use use) {
    Value instruction = symbol.instruction;
    if (use == Use.OPERATION && instruction != null && symbol.kind != Symbol.Kind.ASSIGNED) {
      if (token.variable()) {
        complaints.flag(
            ErrorFlag.S,
            token,
            symbol.name() + " is an instruction here, and cannot be a variable");
      }
      return instruction;
    }
    if (token.variable()) {
      pass.definitions.variable(symbol);
    }
    if (!pass.last) {
      if (symbol.kind == Symbol.Kind.UNSEEN && use != Use.CONDITION && use != Use.START) {
        symbol.kind = Symbol.Kind.UNDEFINED;
      }
      boolean refused =
          symbol.kind == Symbol.Kind.MACRO
              || (use == Use.REPEAT && symbol.kind != Symbol.Kind.ASSIGNED);
      return refused ? Value.ZERO : symbol.value;
    }
    note(symbol, token, token.variable());
    if (use == Use.LAYOUT || use == Use.REPEAT || use == Use.CONDITION) {
      noteLookingAhead(symbol);
    }
    Value value = checkedValue(symbol, token, use);
    return use == Use.CONDITION && pass.dialect.copiesV7aAccidents()
        ? Value.absolute(value.word())
        : value;
  }

  private Value checkedValue(Symbol symbol, Token token, Use use) {
    Symbol.Kind kind = symbol.kind;
    if (kind == Symbol.Kind.MACRO) {
      misusedMacro(symbol, token, use);
      return Value.ZERO;
    }
    if (kind == Symbol.Kind.UNSEEN || kind == Symbol.Kind.UNDEFINED) {
      return undefined(symbol, token, use);
    }
    if (use == Use.REPEAT && kind != Symbol.Kind.ASSIGNED) {
      complaints.flag(
          ErrorFlag.A,
          token,
          ".REPT takes numbers and assigned symbols, and " + symbol.name() + " is an address");
      return Value.ZERO;
    }
    if (symbol.multiplyDefined) {
      complaints.flag(
          ErrorFlag.D,
          token,
          "reference to " + symbol.name() + ", which is defined more than once",
          Definitions.firstDefinition(symbol));
    } else if (symbol.value.unknown()) {
      Line line = symbol.definedAt;
      complaints.flag(
          pass.dialect.forwardReferenceFlag(),
          token,
          "forward reference of more than one step: "
              + symbol.name()
              + " had no value at the end of pass 1",
          "its assignment"
              + (line == null ? "" : " at " + line.outermost().where())
              + " itself looks ahead; move it before this line, or after what it needs");
    }
    return symbol.value;
  }

  private void misusedMacro(Symbol symbol, Token token, Use use) {
    String message = symbol.name() + " is a macro, and has no value";
    String note = "a macro's name must stand alone in the operation field";
    boolean early = use == Use.OPERATION && !symbol.reached;
    if (early) {
      Line line = symbol.definedAt;
      message = "the macro " + symbol.name() + " is called before it is defined";
      note =
          "move its definition"
              + (line == null ? "" : ", at " + line.outermost().where() + ",")
              + " before this line";
    }
    if (early ? pass.fields.textFollows() : pass.words.inAddressOfCal()) {
      complaints.doubt(ErrorFlag.X, token.from(), token.to(), message, note);
    } else {
      complaints.flag(ErrorFlag.X, token, message, note);
    }
  }

  private Value undefined(Symbol symbol, Token token, Use use) {
    if (hints == null) {
      hints = new Hints(pass.program);
    }
    String[] notes = hints.forUndefined(symbol, use == Use.OPERATION);
    if (use == Use.CONDITION) {
      complaints.warn(
          token.from(),
          token.to(),
          "undefined symbol " + symbol.name() + " counts as 0 in a conditional",
          notes);
      return Value.ZERO;
    }
    if (use == Use.START && symbol.kind == Symbol.Kind.UNSEEN) {
      complaints.flag(
          ErrorFlag.E, token, "undefined symbol " + symbol.name() + " as the start address", notes);
      return Value.ZERO;
    }
    complaints.flag(ErrorFlag.U, token, "undefined symbol " + symbol.name(), notes);
    return symbol.kind == Symbol.Kind.UNSEEN || use == Use.REPEAT ? Value.ZERO : symbol.value;
  }

  /** Remembers the first place where pass 2 knows more than pass 1 did, and acts on it. */
  void noteLookingAhead(Symbol symbol) {
    boolean ahead =
        !symbol.reached
            && (symbol.kind == Symbol.Kind.LABEL
                || symbol.kind == Symbol.Kind.ASSIGNED
                || symbol.kind == Symbol.Kind.MACRO);
    if (pass.last && ahead && phaseSuspect == null) {
      phaseSuspect =
          symbol.name()
              + " is used at "
              + pass.cursor.line().outermost().where()
              + " before it is defined, so the passes may have read that line differently";
    }
  }

  String causeOfPhaseError() {
    return phaseSuspect != null
        ? phaseSuspect
        : "an earlier .LOC, .BLOCK, .REPT or conditional needs a value that pass 1 did not have";
  }

  /** Records a mention in pass 2, for the cross-reference and the check on long names. */
  void note(Symbol symbol, Token token, boolean defining) {
    if (crossReference != null) {
      crossReference.add(symbol, pass.cursor.line().outermost(), defining);
    }
    if (token.length() >= Names.LENGTH && complaints.wantsWarnings()) {
      compareSpelling(symbol, token);
    }
  }

  private void compareSpelling(Symbol symbol, Token token) {
    String tail = token.length() == Names.LENGTH ? "" : tailOf(token);
    String earlier = symbol.tail;
    if (earlier == null) {
      symbol.tail = tail;
    } else if (!earlier.equals(tail) && !earlier.equals(WARNED)) {
      symbol.tail = WARNED;
      String name = symbol.name();
      complaints.warn(
          token.from(),
          token.to(),
          name + tail + " and " + name + earlier + " are the same symbol, " + name,
          "only the first six characters of a name count");
    }
  }

  private String tailOf(Token token) {
    StringBuilder tail = new StringBuilder();
    for (int at = token.from(), seen = 0; at < token.to(); at++) {
      int code = Names.code(pass.cursor.charAt(at));
      if (code > 0 && seen++ >= Names.LENGTH) {
        tail.append(Radix50.character(code));
      }
    }
    return tail.toString();
  }

  @Nullable CrossReference crossReference() {
    return crossReference;
  }
}
