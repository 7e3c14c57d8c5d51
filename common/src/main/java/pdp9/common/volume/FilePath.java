package pdp9.common.volume;

import pdp9.common.dectape.FileName;

/**
 * Where a file is on its volume.
 *
 * @param directory a user identification code (UIC) in capitals; empty for no directory
 * @param name the file's name there
 */
public record FilePath(String directory, FileName name) {
  /** A name in no directory, as all are on a DECtape. */
  public static FilePath of(FileName name) {
    return new FilePath("", name);
  }

  @Override
  public String toString() {
    return directory.isEmpty() ? name.toString() : directory + "/" + name;
  }

  // Written out because a record's own equals and hashCode are slow to start.
  @Override
  public boolean equals(Object other) {
    return other instanceof FilePath that
        && name.equals(that.name)
        && directory.equals(that.directory);
  }

  @Override
  public int hashCode() {
    return directory.hashCode() * 31 + name.hashCode();
  }
}
