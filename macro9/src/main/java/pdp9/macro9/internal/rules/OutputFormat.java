package pdp9.macro9.internal.rules;

/** What a source can ask the assembler to punch. */
public enum OutputFormat {
  RELOCATABLE,
  /** {@code .ABS}: checksummed blocks, which on paper tape go behind the absolute loader. */
  BLOCKS_WITH_LOADER,
  /** {@code .ABS NLD}: the blocks alone. */
  BLOCKS,
  /** {@code .FULL}: bare words for hardware read-in. */
  READ_IN
}
