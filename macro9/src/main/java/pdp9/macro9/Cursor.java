package pdp9.macro9;

import org.jspecify.annotations.Nullable;

/** The place in the current line. The line feed at its end is never passed. */
final class Cursor {
  private Line line = new Line(new char[] {'\n'}, 0, 0, "", 0, null);
  private char[] text = line.text();
  private int at;

  void start(Line next, int from) {
    line = next;
    text = next.text();
    at = from;
  }

  Line line() {
    return line;
  }

  int at() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  char peek() {
    return text[at];
  }

  char charAt(int position) {
    return text[position];
  }

  String text(int from, int to) {
    return new String(text, from, to - from);
  }

  void advance() {
    at++;
  }

  boolean accept(char c) {
    if (text[at] != c) {
      return false;
    }
    at++;
    return true;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean endsField(char c) {
    return c <= ';' && (c == ' ' || c == '\t' || c == '\n' || c == ';');
  }

  boolean atBlank() {
    return isBlank(text[at]);
  }

  boolean atFieldEnd() {
    return endsField(text[at]);
  }

  boolean atLineEnd() {
    return text[at] == '\n';
  }

  /** Whether a comment starts here: a slash after a blank or a semicolon, or first in the line. */
  boolean atComment() {
    return text[at] == '/' && (at == line.start() || endsField(text[at - 1]));
  }

  boolean atStatementEnd() {
    char c = text[at];
    return c == '\n' || c == ';' || (c == '/' && atComment());
  }

  /** Whether the field that would start here is empty. */
  boolean atEmptyField() {
    return atFieldEnd() || atComment();
  }

  void skipBlanks() {
    while (isBlank(text[at])) {
      at++;
    }
  }

  /** Passes one field delimiter: a tab or a space, and any spaces after it. */
  void skipDelimiter() {
    if (isBlank(text[at])) {
      do {
        at++;
      } while (text[at] == ' ');
    }
  }

  /** Whether the delimiter just passed was spaces, with a tab after them that hides them. */
  boolean atHiddenSpace() {
    return text[at] == '\t' && at > line.start() && text[at - 1] == ' ';
  }

  void skipField() {
    while (!atFieldEnd()) {
      at++;
    }
  }

  void skipStatement() {
    while (!atStatementEnd()) {
      at++;
    }
  }

  void skipLine() {
    at = line.end();
  }

  /** Reads up to the next operator or delimiter. */
  Token token() {
    char[] chars = text;
    int from = at;
    int end = from;
    long key = 0;
    int length = 0;
    char first = 0;
    boolean variable = false;
    int illegalAt = -1;
    for (int code; (code = Names.code(chars[end])) != Names.DELIMITER; end++) {
      if (code > 0) {
        if (length == 0) {
          first = chars[end];
        }
        if (length++ < Names.LENGTH) {
          key = key * Names.RADIX + code;
        }
      } else if (code == Names.VARIABLE_MARK) {
        variable = true;
      } else if (illegalAt < 0) {
        illegalAt = end;
      }
    }
    at = end;
    return new Token(from, end, Names.padded(key, length), first, length, variable, illegalAt);
  }

  /**
   * Finds a statement's pseudo-op without assembling it, as for lines that are skipped or stored.
   * The cursor goes from the start of the statement to the end of its operation field.
   */
  @Nullable PseudoOp skimPseudoOp(SymbolTable symbols) {
    if (atComment()) {
      return null;
    }
    skipField();
    skipDelimiter();
    if (text[at] != '.') {
      return null;
    }
    Symbol symbol = symbols.find(token().key());
    return symbol == null ? null : symbol.pseudoOp;
  }
}
