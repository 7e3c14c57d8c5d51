package pdp9.common.diagnostic;

/** An error stops the output; a warning or a note does not. */
public enum Severity {
  ERROR,
  WARNING,
  NOTE
}
