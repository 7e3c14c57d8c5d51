package pdp9.pip9.internal.directory;

/** Which of a volume's files a pattern is tried on. */
public enum Search {
  /** Those in its directories. */
  LISTED,
  /** Those too that no entry leads to. */
  SALVAGE,
  /** Only what is left of deleted ones. */
  DELETED
}
