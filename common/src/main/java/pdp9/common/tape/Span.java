package pdp9.common.tape;

/** The bytes of a file from {@code start} to before {@code end}. */
public record Span(int start, int end) {
  /** The span of something that was made, not read. */
  public static final Span NONE = new Span(0, 0);
}
