package pdp9.common.diagnostic;

/**
 * A place in a text file.
 *
 * @param line counted from 1
 * @param column counted in characters from 1, or 0 for the line as a whole
 * @param length how many characters to underline
 * @param text the line, for quoting
 */
public record SourcePlace(String file, int line, int column, int length, String text) {}
