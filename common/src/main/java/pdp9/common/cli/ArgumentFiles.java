package pdp9.common.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.InputFile;

/**
 * Expands {@code @file}. White space parts the arguments in it and quotes join them, but a line
 * that is the name of a file is one argument, so the output of {@code ls} works as it is.
 */
final class ArgumentFiles {
  private ArgumentFiles() {}

  static List<String> expand(String[] words) {
    List<String> expanded = new ArrayList<>();
    boolean options = true;
    for (String word : words) {
      options &= !word.equals("--");
      if (options && word.length() > 1 && word.charAt(0) == '@') {
        read(word.substring(1), expanded);
      } else {
        expanded.add(word);
      }
    }
    return expanded;
  }

  private static void read(String file, List<String> words) {
    String text;
    try {
      text = InputFile.read(file).text("a list of arguments");
    } catch (BadInputException e) {
      throw new WrongCallException("@" + e.getMessage());
    }
    int number = 0;
    for (String line : text.split("\n", -1)) {
      number++;
      String trimmed = line.strip();
      if (new File(trimmed).exists() && !trimmed.isEmpty()) {
        words.add(trimmed);
      } else if (!trimmed.startsWith("#") && !split(trimmed, words)) {
        throw new WrongCallException(file + ":" + number + ": a quote is not closed");
      }
    }
  }

  /** False if a quote is left open. */
  private static boolean split(String line, List<String> words) {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (quote != 0 || !Character.isWhitespace(c)) {
        word.append(c);
      } else if (word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return quote == 0;
  }
}
