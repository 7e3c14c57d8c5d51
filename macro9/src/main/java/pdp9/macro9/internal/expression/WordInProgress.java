package pdp9.macro9.internal.expression;

import pdp9.common.word.Word;

/** What surrounds the term being read: an operation that waits for its address, or a literal. */
public final class WordInProgress {
  /** For {@link #operation}: no address field is being read. */
  static final int NO_OPERATION = -1;

  private static final int PAGE_MASK = 07777;

  private int reach = Word.IN_BANK_MASK;
  private int operation = NO_OPERATION;
  private boolean indexed;
  private boolean inLiteral;
  private boolean usedLiteral;

  /** The PDP-15's page mode has addresses of 12 bits. */
  public void setPageMode(boolean pages) {
    reach = pages ? PAGE_MASK : Word.IN_BANK_MASK;
  }

  public boolean inPageMode() {
    return reach == PAGE_MASK;
  }

  /** The address bits of a memory reference. */
  public int reach() {
    return reach;
  }

  /** The operation whose address field is being read. */
  public int operation() {
    return operation;
  }

  /** {@link #NO_OPERATION} for an operation field, or an address that stands alone. */
  void beginField(int waiting) {
    operation = waiting;
    usedLiteral = false;
  }

  void setIndexed(boolean hasIndex) {
    indexed = hasIndex;
  }

  /** Whether the address field that has just been read holds the index register. */
  public boolean isIndexed() {
    return indexed;
  }

  void beginLiteral() {
    inLiteral = true;
  }

  void endLiteral() {
    inLiteral = false;
    usedLiteral = true;
  }

  public boolean inLiteral() {
    return inLiteral;
  }

  /** Whether the last address field was a literal. */
  public boolean usedLiteral() {
    return usedLiteral;
  }
}
