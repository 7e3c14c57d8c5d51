package pdp9.objdump9.report;

import java.util.Arrays;
import pdp9.common.text.Ascii57;
import pdp9.common.text.Sixbit;
import pdp9.common.word.Octal;

/** Words of unknown meaning: in octal, then as 5/7 ASCII, then as sixbit. */
final class WordDump {
  private static final int ROW = 4;

  private WordDump() {}

  static void write(int[] words, Page page) {
    for (int from = 0; from < words.length; from += ROW) {
      int[] row = Arrays.copyOfRange(words, from, Math.min(from + ROW, words.length));
      page.at(2, Octal.padded(from, 3) + " ");
      for (int word : row) {
        page.at(0, Octal.word(word));
      }
      page.at(36, printable(Ascii57.decode(row, 0, row.length)));
      page.at(48, Sixbit.decode(row).replace('@', '.')).endLine();
    }
  }

  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      if (characters[at] < ' ' || characters[at] > '~') {
        characters[at] = '.';
      }
    }
    return new String(characters);
  }
}
