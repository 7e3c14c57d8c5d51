package pdp9.common.volume;

import java.util.Locale;
import pdp9.common.text.Wildcard;

/**
 * The two parts of {@code UIC/NAME.EXT}, either of which may have wildcards.
 *
 * @param directory the part before the slash, in capitals; empty if there is none
 * @param name the rest; empty for every file
 */
public record PathPattern(String directory, String name) {
  static PathPattern parse(String text, boolean hasDirectories) {
    int slash = hasDirectories ? text.indexOf('/') : -1;
    return new PathPattern(
        text.substring(0, Math.max(0, slash)).toUpperCase(Locale.ROOT), text.substring(slash + 1));
  }

  public boolean matches(FilePath path) {
    return matchesDirectory(path.directory()) && (name.isEmpty() || path.name().matches(name));
  }

  public boolean matchesDirectory(String code) {
    return directory.isEmpty()
        || Wildcard.matches(directory, code)
        || (directory.indexOf('%') >= 0
            && directory.equalsIgnoreCase(UserDirectory.hostName(code)));
  }

  /** Whether it fits every file of the directories that it fits. */
  public boolean takesEveryName() {
    return name.isEmpty() || name.equals("*");
  }

  /** Whether it names one directory, with no wildcard. */
  public boolean namesDirectory() {
    return !directory.isEmpty() && !Wildcard.isPattern(directory);
  }
}
