package pdp9.macro9;

import java.util.ArrayList;
import java.util.List;
import pdp9.common.word.Word;

/** The eight {@code .IFxxx} and {@code .ENDC}. */
final class Conditionals {
  private record Open(Line line, Token token) {}

  private final Pass pass;
  private final Cursor cursor;
  private final List<Open> open = new ArrayList<>();

  /** How many of the innermost open conditionals are being skipped. */
  private int skipped;

  Conditionals(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
  }

  boolean skipping() {
    return skipped > 0;
  }

  void begin(PseudoOp op, Token token) {
    boolean holds;
    if (op == PseudoOp.IFDEF || op == PseudoOp.IFUND) {
      holds = test(op, token);
    } else {
      holds =
          holds(
              op,
              Word.signed(pass.directives.requiredOperand(token, References.Use.CONDITION).word()));
    }
    pass.fields.end();
    push(token);
    skipped = holds ? 0 : 1;
  }

  private static boolean holds(PseudoOp op, int value) {
    return switch (op) {
      case IFPNZ -> value > 0;
      case IFNEG -> value < 0;
      case IFZER -> value == 0;
      case IFPOZ -> value >= 0;
      case IFNOZ -> value <= 0;
      default -> value != 0;
    };
  }

  /** Every symbol of the field must be defined; a number always is. */
  private boolean test(PseudoOp op, Token pseudoOp) {
    if (!pass.fields.next()) {
      pass.complaints.flag(ErrorFlag.S, pseudoOp, op.spelling() + " needs a symbol");
    }
    boolean defined = true;
    while (!cursor.atEmptyField()) {
      Token token = cursor.token();
      if (token.illegalAt() >= 0) {
        Characters.flagIllegal(pass, ErrorFlag.S, token.illegalAt());
      }
      if (token.length() > 0 && !token.isNumber() && token.key() != Names.PERIOD) {
        Symbol symbol = pass.symbol(token);
        pass.references.note(symbol, token, false);
        pass.references.noteLookingAhead(symbol);
        defined &= symbol.isDefined();
      }
      if (!cursor.atFieldEnd()) {
        cursor.advance();
      }
    }
    return defined == (op == PseudoOp.IFDEF);
  }

  private void push(Token token) {
    if (open.size() == Limits.NESTING) {
      throw pass.complaints.stop(
          "conditionals are nested deeper than the limit of " + Limits.NESTING);
    }
    open.add(new Open(cursor.line(), token));
  }

  void end(Token token) {
    if (open.isEmpty()) {
      pass.complaints.warn(
          token.from(), token.to(), "no conditional is open, so this .ENDC does nothing");
    } else {
      open.remove(open.size() - 1);
    }
  }

  /** Passes a statement that is not assembled, minding only how conditionals nest. */
  void skipStatement() {
    int from = cursor.at();
    PseudoOp op = cursor.skimPseudoOp(pass.program.symbols);
    if (op == PseudoOp.ENDC) {
      skipped--;
      open.remove(open.size() - 1);
    } else if (op != null && op.opensConditional()) {
      skipped++;
      push(new Token(from, cursor.at(), 0, '.', 0, false, -1));
    }
    if (pass.last && pass.dialect.copiesV7aAccidents()) {
      checkSkippedOperation(from);
    }
    cursor.skipStatement();
  }

  private void checkSkippedOperation(int statement) {
    cursor.moveTo(statement);
    if (cursor.atComment()) {
      return;
    }
    cursor.skipField();
    cursor.skipDelimiter();
    // V7A reads no further than a leading symbol, but through any other field.
    boolean symbol = Names.code(cursor.peek()) > 0 && !Names.isDigit(cursor.peek());
    String stops = symbol ? "+-*/&!\\,)" : "/";
    for (; !cursor.atFieldEnd() && stops.indexOf(cursor.peek()) < 0; cursor.advance()) {
      if (Names.code(cursor.peek()) == Names.ILLEGAL) {
        pass.complaints.flag(
            ErrorFlag.S,
            cursor.at(),
            cursor.at() + 1,
            "illegal character " + Characters.describe(cursor.peek()),
            "MACRO-15 reads the operation field even of a statement that it skips");
      }
    }
  }

  void reportUnclosed(boolean ended) {
    if (!open.isEmpty()) {
      Open last = open.get(open.size() - Math.max(skipped, 1));
      int from = last.token().from();
      if (ended || skipped == 0) {
        pass.complaints.warn(last.line(), from, last.token().to(), "this conditional has no .ENDC");
      } else {
        pass.input.reportUnfinished(
            last.line(),
            from,
            last.token().to(),
            "this conditional has no .ENDC, so the rest of the source is skipped, with its .END");
      }
    }
  }
}
