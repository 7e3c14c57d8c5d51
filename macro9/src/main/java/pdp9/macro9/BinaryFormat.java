package pdp9.macro9;

/** What the source asks the assembler to punch. */
public enum BinaryFormat {
  RELOCATABLE,
  /** From {@code .ABS}: checksummed blocks. */
  ABSOLUTE,
  /** From {@code .FULL}: bare words for hardware read-in. */
  READ_IN
}
