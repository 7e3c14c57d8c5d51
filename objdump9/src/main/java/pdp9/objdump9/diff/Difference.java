package pdp9.objdump9.diff;

import org.jspecify.annotations.Nullable;

/**
 * One thing in which two files differ. A side that lacks the thing altogether has null.
 *
 * @param file the file on a DECtape or disk that it is in; empty unless two images are compared
 * @param unit the unit that it is in; empty if the files have no units
 * @param subject such as {@code start}, {@code global GO} or {@code word 00012}
 */
public record Difference(
    String file, String unit, String subject, @Nullable String first, @Nullable String second) {
  Difference(String unit, String subject, @Nullable String first, @Nullable String second) {
    this("", unit, subject, first, second);
  }

  Difference inFile(String name) {
    return new Difference(name, unit, subject, first, second);
  }
}
