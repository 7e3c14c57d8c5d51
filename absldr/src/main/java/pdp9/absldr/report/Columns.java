package pdp9.absldr.report;

/** Pads the cells of a table. */
final class Columns {
  private Columns() {}

  /** The text on the left, and at least one space after it. */
  static String left(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
