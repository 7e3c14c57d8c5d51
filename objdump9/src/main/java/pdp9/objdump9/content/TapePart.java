package pdp9.objdump9.content;

/**
 * A stretch of paper tape, from byte {@code start} to before {@code end}.
 *
 * @param bad whether it fails its checksum or parity, or cannot be read
 */
public record TapePart(TapePart.Kind kind, int start, int end, String label, boolean bad) {
  /** What a stretch is for. */
  public enum Kind {
    LEADER,
    /** Holes before the data, such as a punched title. */
    TITLE,
    LOADER,
    BLOCK,
    START,
    RECORD,
    END_OF_FILE,
    READ_IN,
    TEXT,
    GAP,
    /** Holes among the data that no reader could make sense of. */
    UNREADABLE,
    /** Holes after the end of the data. */
    JUNK,
    TRAILER
  }
}
