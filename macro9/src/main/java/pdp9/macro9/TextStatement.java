package pdp9.macro9;

import pdp9.common.text.Ascii57;
import pdp9.common.text.Sixbit;

/** One {@code .ASCII} or {@code .SIXBT}: delimited text and character codes, in any order. */
final class TextStatement {
  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;
  private final PseudoOp op;
  private final StringBuilder text = new StringBuilder();

  TextStatement(Pass pass, PseudoOp op) {
    this.pass = pass;
    this.op = op;
    cursor = pass.cursor;
    complaints = pass.complaints;
  }

  void assemble(Token token) {
    boolean bare = cursor.atLineEnd();
    cursor.skipDelimiter();
    if (cursor.atLineEnd()) {
      complaints.warn(token.from(), token.to(), op.spelling() + " has no text", notesOnLostText());
      if (bare) {
        return;
      }
    } else if (cursor.atBlank()) {
      complaints.flag(
          ErrorFlag.S,
          cursor.at(),
          cursor.at() + 1,
          "a second field delimiter stands before the text",
          "put one tab, or spaces, after " + op.spelling());
      cursor.skipBlanks();
    }
    while (!cursor.atBlank() && !cursor.atLineEnd()) {
      if (cursor.peek() == '<') {
        code();
      } else {
        delimited();
      }
    }
    warnOfStrandedPiece();
    pass.fields.end();
    if (text.length() == 0) {
      text.append('\0');
    }
    pass.storage.storeText(op == PseudoOp.ASCII ? Ascii57.encode(text) : Sixbit.encode(text));
  }

  private String[] notesOnLostText() {
    if (cursor.line().expansion() == null) {
      return new String[0];
    }
    return new String[] {
      "in a macro body a / after a space starts a comment, even inside text; use another delimiter, or <57>"
    };
  }

  private void delimited() {
    int from = cursor.at();
    char delimiter = cursor.peek();
    if (!isPrinting(delimiter)) {
      Characters.flagIllegal(pass, ErrorFlag.S, from);
      cursor.skipLine();
      return;
    }
    cursor.advance();
    while (!cursor.atLineEnd()) {
      if (cursor.accept(delimiter)) {
        return;
      }
      character(cursor.peek());
      cursor.advance();
    }
    String message = "the text has no closing " + delimiter + ", so it runs to the end of the line";
    if (delimiter == ';' || delimiter == '/') {
      complaints.warn(
          from,
          cursor.at(),
          message,
          "straight after text, any character is a delimiter; put a space before the " + delimiter);
    } else {
      complaints.warn(from, cursor.at(), message, notesOnLostText());
    }
  }

  private static boolean isPrinting(char c) {
    return c >= ' ' && c <= '~';
  }

  private void character(char c) {
    int at = cursor.at();
    char upper = c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
    if (c == '\t') {
      complaints.flag(
          ErrorFlag.S, at, at + 1, "text cannot hold a tab", "write <11> outside the delimiters");
    } else if (!isPrinting(c)) {
      Characters.flagIllegal(pass, ErrorFlag.S, at);
    } else if (op == PseudoOp.ASCII) {
      text.append(c);
    } else if (upper > '_') {
      complaints.flag(ErrorFlag.S, at, at + 1, "sixbit has no code for " + Characters.describe(c));
    } else {
      text.append(upper);
    }
  }

  /** Always octal, whatever the radix. */
  private void code() {
    int from = cursor.at();
    int code = 0;
    boolean octal = true;
    for (cursor.advance(); !cursor.accept('>'); cursor.advance()) {
      if (cursor.atLineEnd()) {
        complaints.doubt(
            ErrorFlag.Q, from, cursor.at(), "this < has no >, so the character is left out");
        return;
      }
      octal &= cursor.peek() >= '0' && cursor.peek() <= '7';
      code = code << 3 | (cursor.peek() & 7);
    }
    if (!octal) {
      complaints.flag(
          ErrorFlag.N, from, cursor.at(), "only an octal number can stand between < and >");
    }
    text.append((char) (code & 0177));
  }

  private void warnOfStrandedPiece() {
    cursor.skipBlanks();
    char c = cursor.peek();
    if (pass.dialect.takesBareComments() && (c == '<' || c == '\'' || c == '"')) {
      complaints.warn(
          cursor.at(),
          cursor.line().end(),
          "a space ends the text, so this is a comment",
          "write the pieces with nothing between them");
    }
  }
}
