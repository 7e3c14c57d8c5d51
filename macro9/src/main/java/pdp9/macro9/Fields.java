package pdp9.macro9;

/** The rules of section 2.1 for what lies between a statement's fields, and after them. */
final class Fields {
  private final Cursor cursor;
  private final Complaints complaints;
  private final Dialect dialect;

  Fields(Cursor cursor, Complaints complaints, Dialect dialect) {
    this.cursor = cursor;
    this.complaints = complaints;
    this.dialect = dialect;
  }

  /** Moves to the next field, and returns whether anything is in it. */
  boolean next() {
    cursor.skipDelimiter();
    if (!cursor.atEmptyField()) {
      return true;
    }
    if (cursor.atHiddenSpace() && textFollows()) {
      complaints.warn(
          cursor.at() - 1,
          cursor.at(),
          "a space is hidden before this tab, so the two count as two field delimiters",
          "what follows is read one field too far to the right; remove the space");
    }
    return false;
  }

  /** Whether something other than a comment comes before the end of the statement. */
  boolean textFollows() {
    int at = cursor.at();
    cursor.skipBlanks();
    boolean text = !cursor.atStatementEnd();
    cursor.moveTo(at);
    return text;
  }

  /** Passes whatever follows the statement's last field. */
  void end() {
    cursor.skipBlanks();
    if (cursor.atStatementEnd()) {
      return;
    }
    if (dialect.takesBareComments()) {
      cursor.skipLine();
    } else {
      int from = cursor.at();
      cursor.skipStatement();
      complaints.flag(
          ErrorFlag.Q,
          from,
          cursor.at(),
          "unexpected text after the statement's last field",
          "a comment starts with /");
    }
  }
}
