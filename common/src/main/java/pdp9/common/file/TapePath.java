package pdp9.common.file;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * An argument of the form {@code TAPE:NAME.EXT}.
 *
 * @param image the host file that holds the DECtape
 * @param name a file's name or a pattern; empty for the tape itself
 */
public record TapePath(String image, String name) {
  /**
   * Null if the argument is a host path. Either part may have colons of its own, so what exists
   * decides: a host file of the whole name first, then the shortest part that is a file.
   */
  public static @Nullable TapePath parse(String argument) {
    int last = argument.lastIndexOf(':');
    if (last <= 0 || new File(argument).exists()) {
      return null;
    }
    for (int at = argument.indexOf(':', 1); at > 0; at = argument.indexOf(':', at + 1)) {
      if (new File(argument.substring(0, at)).isFile()) {
        return split(argument, at);
      }
    }
    boolean drive = last == 1 && File.separatorChar == '\\';
    boolean inFolderName =
        argument.indexOf('/', last) >= 0 || argument.indexOf(File.separatorChar, last) >= 0;
    return drive || inFolderName ? null : split(argument, last);
  }

  private static TapePath split(String argument, int colon) {
    return new TapePath(argument.substring(0, colon), argument.substring(colon + 1));
  }
}
