package pdp9.pip9;

/**
 * A file on its way from one place to another.
 *
 * @param name what a folder would call it, with no path
 */
public record NamedFile(String name, Content content) {}
