package pdp9.macro9;

/**
 * A file of source text.
 *
 * @param name what messages call it
 * @param text lines, each ended by a line feed
 */
public record Source(String name, String text) {}
