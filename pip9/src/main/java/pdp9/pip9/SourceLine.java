package pdp9.pip9;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** As much of a MACRO-9 line as splitting and joining need: its statements' operations. */
final class SourceLine {
  /** An operation, in upper case, and where its statement's operation and operand lie. */
  record Statement(String operation, int start, int end) {}

  private final String text;
  private final List<Statement> statements = new ArrayList<>();
  private int at;

  SourceLine(String text) {
    this.text = text;
    while (at < text.length() && text.charAt(at) != '/') {
      readStatement();
    }
  }

  List<Statement> statements() {
    return statements;
  }

  /** Whether a macro call's arguments go on in the next line. */
  boolean isContinued() {
    return !statements.isEmpty() && text.startsWith("$", last().end() - 1);
  }

  boolean has(String operation) {
    for (Statement statement : statements) {
      if (statement.operation().equals(operation)) {
        return true;
      }
    }
    return false;
  }

  /** The line without the statements of this operation; empty if only a comment would be left. */
  String without(String operation) {
    for (Statement statement : statements) {
      if (statement.operation().equals(operation)) {
        String before = text.substring(0, statement.start()).stripTrailing();
        return before.endsWith(";") ? before.substring(0, before.length() - 1) : before;
      }
    }
    return text;
  }

  private Statement last() {
    return statements.get(statements.size() - 1);
  }

  private void readStatement() {
    String label = field();
    int start = at;
    skipBlanks();
    if (label.equalsIgnoreCase(".EOT") || label.equalsIgnoreCase(".END")) {
      statements.add(new Statement(label.toUpperCase(Locale.ROOT), start - label.length(), start));
    } else if (at < text.length() && text.charAt(at) != '/') {
      String operation = field().toUpperCase(Locale.ROOT);
      int end = at;
      skipBlanks();
      if (operation.equals(".ASCII") || operation.equals(".SIXBT") || operation.equals(".TITLE")) {
        at = text.length();
      } else if (at < text.length() && text.charAt(at) != '/' && !field().isEmpty()) {
        end = at;
      }
      statements.add(new Statement(operation, start, end));
    }
    while (at < text.length() && text.charAt(at) != '/' && text.charAt(at) != ';') {
      at++;
    }
    at += text.startsWith(";", at) ? 1 : 0;
  }

  private String field() {
    int start = at;
    while (at < text.length() && " \t;".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private void skipBlanks() {
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
  }
}
