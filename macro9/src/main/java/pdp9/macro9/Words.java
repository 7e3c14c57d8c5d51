package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** Makes a word of an operation and an address field (2.6.2), for a statement or a literal. */
final class Words {
  private static final int PAGE_MASK = 07777;

  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;
  private final Dialect dialect;

  /** The address bits of a memory reference. */
  private int reach = Word.IN_BANK_MASK;

  private boolean inLiteral;
  private boolean literalClosed;
  private boolean usedLiteral;

  /** The operation whose address field is being read, or -1. */
  private int pendingOperation = -1;

  Words(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
    complaints = pass.complaints;
    dialect = pass.dialect;
  }

  /** The PDP-15's page mode has addresses of 12 bits. */
  void setPageMode(boolean pages) {
    reach = pages ? PAGE_MASK : Word.IN_BANK_MASK;
  }

  /**
   * Reads both fields, either of which may be empty.
   *
   * @param first the operation field's first token, if the caller has read it
   */
  Value evaluate(@Nullable Token first) {
    Expressions expressions = pass.expressions;
    Value operation = null;
    if (first != null || !cursor.atEmptyField()) {
      operation = expressions.evaluate(first, References.Use.OPERATION);
      if (expressions.takeIndex(false)) {
        operation = operation.plus(Operations.INDEX_BIT);
      }
    }
    boolean bracketed = inLiteral && literalClosed && dialect.takesBareComments();
    if (bracketed || !cursor.atBlank() || !pass.fields.next()) {
      if (operation != null && !bracketed) {
        warnOfStrandedAddress(operation);
      }
      return operation == null ? Value.ZERO : operation;
    }
    if (operation == null) {
      return expressions.operand(References.Use.ADDRESS);
    }
    int from = cursor.at();
    usedLiteral = false;
    int outerOperation = pendingOperation;
    pendingOperation = operation.word();
    Value address = expressions.evaluate(null, References.Use.ADDRESS);
    pendingOperation = outerOperation;
    Value word = instruction(operation, address, from);
    // V7A relocates all of (CAL A) unless that literal is itself an instruction's address.
    return inLiteral && outerOperation < 0 && operation.word() == 0 && !operation.relocatable()
        ? word.asVector()
        : word;
  }

  /** Whether the address field of CAL, or of a plain zero, is being read. */
  boolean inAddressOfCal() {
    return pendingOperation == 0;
  }

  private Value instruction(Value operation, Value address, int from) {
    int code = operation.word();
    int word = dialect.combine(code, address.word(), reach);
    boolean indexed = pass.expressions.takeIndex(!inLiteral && Operations.isBankChecked(code));
    if (pass.last) {
      checkAddress(code, address, from);
      if (operation.relocatable() && address.relocatable()) {
        pass.expressions.flagTwoRelocations(from);
      }
      if (indexed && (word & Operations.INDEX_BIT) != 0 && Operations.isBankChecked(code)) {
        complaints.flag(
            ErrorFlag.B,
            from,
            cursor.at(),
            "an indexed address must be below 10000, since X takes that bit");
      }
    }
    return new Value(
        indexed ? word | Operations.INDEX_BIT : word,
        operation.relocatable() || address.relocatable(),
        operation.external() || address.external(),
        operation.unknown() || address.unknown(),
        true);
  }

  private void checkAddress(int operation, Value address, int from) {
    int location = pass.location.address();
    ErrorFlag fault = dialect.addressFault(operation, address, location, reach);
    if (fault == ErrorFlag.R) {
      complaints.flag(
          fault,
          from,
          cursor.at(),
          "the loader cannot relocate this instruction's nine-bit operand");
    } else if (fault != null) {
      flagOutOfReach(fault, operation, address, from);
    } else if (address.external()
        && !usedLiteral
        && Operations.isBankChecked(operation)
        && (operation & Operations.DEFER_BIT) == 0
        && !inLiteral) {
      complaints.warn(
          from,
          cursor.at(),
          "the external " + cursor.text(from, cursor.at()) + " is used without *",
          "its name stands for a transfer vector that holds its address; put * after the instruction to reach the external itself");
    }
  }

  private void flagOutOfReach(ErrorFlag fault, int operation, Value address, int from) {
    String shown = Octal.address(address.word());
    if (!Operations.isBankChecked(operation) && fault == ErrorFlag.E) {
      complaints.flag(
          fault, from, cursor.at(), "the value " + shown + " does not fit the address field");
    } else if (address.relocatable()) {
      complaints.flag(
          fault,
          from,
          cursor.at(),
          "the relocatable address " + shown + " is out of reach",
          "a relocatable program must lie within one "
              + (reach == PAGE_MASK ? "page of 4K" : "bank of 8K"));
    } else {
      complaints.flag(
          fault,
          from,
          cursor.at(),
          "the address "
              + shown
              + " is outside the "
              + (reach == PAGE_MASK ? "page" : "bank")
              + " of this instruction, at "
              + Octal.address(pass.location.address()),
          usedLiteral
              ? "literals are stored after the program's highest address"
              : "reach it indirectly, through a word in this bank");
    }
  }

  /** In {@code LAC}, tab, tab, {@code A} the address field is empty and the A is a comment. */
  private void warnOfStrandedAddress(Value operation) {
    if (cursor.peek() == '\t'
        && dialect.takesBareComments()
        && Operations.isBankChecked(operation.word())
        && !cursor.atHiddenSpace()
        && pass.fields.textFollows()) {
      complaints.warn(
          cursor.at(),
          cursor.at() + 1,
          "two tabs leave the address field empty, so what follows is a comment",
          "put one tab before an address, or / before a comment");
    }
  }

  /**
   * Reads a literal from its parenthesis, and returns its address. Inside another it is flagged,
   * and null is returned with the cursor after the parentheses.
   */
  @Nullable Value literal(boolean afterText) {
    int from = cursor.at();
    cursor.advance();
    if (inLiteral) {
      complaints.flag(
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
      complaints.flag(
          ErrorFlag.Q,
          from,
          from + 1,
          "a literal must start its field",
          "parentheses make a literal, and do not group an expression");
    }
    if (cursor.peek() == ')') {
      complaints.flag(ErrorFlag.S, from, from + 2, "the literal is empty");
    }
    if (cursor.peek() == '#' && dialect.copiesV7aAccidents()) {
      complaints.flag(
          ErrorFlag.S,
          from + 1,
          from + 2,
          "MACRO-15 cannot read a # that starts a literal",
          "put it after the name");
    }
    inLiteral = true;
    literalClosed = false;
    Value content = evaluate(null);
    inLiteral = false;
    usedLiteral = true;
    return pass.storage.literal(content, from);
  }

  void closeLiteral(int at) {
    if (!inLiteral || literalClosed) {
      complaints.warn(at, at + 1, "this parenthesis closes no literal, and is ignored");
    } else if (!cursor.atFieldEnd() && cursor.peek() != ')') {
      complaints.warn(
          at,
          at + 1,
          "what follows this parenthesis is still part of the literal",
          "(1)+1 is a literal 2, not the word after a literal 1");
    }
    literalClosed = true;
  }
}
