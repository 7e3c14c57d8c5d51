package pdp9.macro9;

import pdp9.common.word.Word;

/** The radix, and the integers of section 2.3.1. */
final class Numbers {
  static final int OCTAL = 8;
  static final int DECIMAL = 10;

  private static final int MOST_DIGITS = 6;

  private final Cursor cursor;
  private final Complaints complaints;
  private final Dialect dialect;
  private int radix = OCTAL;

  Numbers(Cursor cursor, Complaints complaints, Dialect dialect) {
    this.cursor = cursor;
    this.complaints = complaints;
    this.dialect = dialect;
  }

  int radix() {
    return radix;
  }

  void setRadix(int newRadix) {
    radix = newRadix;
  }

  /** The value of a token that starts with a digit; {@code negated} if a minus sign leads it. */
  int valueOf(Token token, boolean negated) {
    int octal = 0;
    int decimal = 0;
    int digits = 0;
    boolean notOctal = false;
    for (int at = token.from(); at < token.to(); at++) {
      char c = cursor.charAt(at);
      if (!Names.isDigit(c)) {
        if (Names.code(c) != Names.ILLEGAL) {
          complaints.flag(
              ErrorFlag.N,
              token,
              "a number can hold only digits",
              "a symbol cannot start with a digit");
          return 0;
        }
      } else if ((digits > 0 || c != '0') && digits++ < MOST_DIGITS) {
        octal = octal * OCTAL + c - '0';
        decimal = decimal * DECIMAL + c - '0';
        notOctal |= c > '7';
      }
    }
    if (digits > MOST_DIGITS) {
      complaints.warn(
          token.from(),
          token.to(),
          "the number is too large for a word; only its first six digits are read");
    }
    if (radix == OCTAL && !notOctal) {
      return octal;
    }
    if (radix == OCTAL) {
      complaints.flag(
          ErrorFlag.N,
          token,
          "8 or 9 in an octal number, which is read as decimal",
          "write it in octal, or put .DEC before it");
    }
    return inRange(decimal, token, negated);
  }

  private int inRange(int decimal, Token token, boolean negated) {
    if (decimal > Word.MASK) {
      complaints.flag(
          ErrorFlag.N, token, "the number is too large for a word, which holds up to " + Word.MASK);
      return decimal / DECIMAL;
    }
    if (negated && decimal > dialect.greatestNegated()) {
      complaints.flag(
          ErrorFlag.N,
          token,
          "a negative number can be no lower than -" + dialect.greatestNegated());
      return 0;
    }
    return decimal;
  }
}
