package pdp9.dist.differential;

import java.util.List;
import java.util.stream.Stream;

/** A program of several files is kept as one text, with a line that holds a form feed between. */
final class ProgramFiles {
  static final String BREAK = "\f";

  private ProgramFiles() {}

  /** The lines of each file. */
  static List<List<String>> of(String source) {
    return Stream.of(source.split(BREAK + "\n", -1)).map(text -> text.lines().toList()).toList();
  }

  /** The number that a file's first line has in the whole text. */
  static int firstLine(List<List<String>> files, int file) {
    return 1 + files.stream().limit(file).mapToInt(lines -> lines.size() + 1).sum();
  }
}
