package pdp9.common.volume;

import org.jspecify.annotations.Nullable;

/**
 * What a disk notes of a file that is written.
 *
 * @param date its date; null for {@link FileDate#current}
 * @param protection 1, 2 or 3, as in {@link VolumeEntry.Attributes}; 0 to keep that of the file
 *     which it replaces, and for a new file to give DOS's usual 2
 */
public record FileStamp(@Nullable FileDate date, int protection) {
  /** The highest protection, which lets others neither read nor write. */
  public static final int PRIVATE = 3;

  public static final FileStamp DEFAULT = new FileStamp(null, 0);

  public FileStamp {
    if (protection < 0 || protection > PRIVATE) {
      throw new IllegalArgumentException("a protection code is 1, 2 or 3, not " + protection);
    }
  }
}
