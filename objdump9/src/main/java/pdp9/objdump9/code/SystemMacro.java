package pdp9.objdump9.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.word.Word;

/**
 * The Monitor calls of appendix E, by the words that they make: a {@code CAL}, a function code, and
 * the words that {@code rest} describes.
 */
enum SystemMacro {
  INIT(01, 0, 1, "a0"),
  DLETE(02, 1, 1, "a"),
  RENAM(02, 2, 2, "a"),
  FSTAT(02, 3, 3, "a"),
  SEEK(03, 0, 0, "a"),
  ENTER(04, 0, 0, "a"),
  CLEAR(05, 0, 0, ""),
  CLOSE(06, 0, 0, ""),
  MTAPE(07, 0, 016, ""),
  READ(010, 0, 5, "aw"),
  WRITE(011, 0, 5, "aw"),
  REALR(010, 010, 015, "awp"),
  REALW(011, 010, 015, "awp"),
  WAIT(012, 0, 0, ""),
  WAITR(012, 1, 1, "a"),
  TRAN(013, 0, 3, "naw"),
  TIMER(014, 0, 0, "pw"),
  EXIT(015, 0, 0, ""),
  IDLE(017, 0, 0, ""),
  IDLEC(017, 1, 1, ""),
  RLXIT(020, 0, 0, "");

  private static final SystemMacro[] ALL = values();
  private static final int LONGEST = 5;

  private final int function;
  private final int lowestVariant;
  private final int highestVariant;

  /** A letter a word: address, address with a priority, negated word count, number, or zero. */
  private final String rest;

  SystemMacro(int function, int lowestVariant, int highestVariant, String rest) {
    this.function = function;
    this.lowestVariant = lowestVariant;
    this.highestVariant = highestVariant;
    this.rest = rest;
  }

  /** The call that starts at {@code cell}, if its words are exactly what a macro makes. */
  static Group.@Nullable Call at(Core core, Cell cell) {
    StoredWord first = cell.word;
    Cell second = core.after(cell);
    if (first == null || first.value() >= Word.BANK_SIZE || second == null) {
      return null;
    }
    for (SystemMacro macro : ALL) {
      if (macro.function == second.constant()
          && macro.begins(first)
          && !core.lostMacros.contains(macro)) {
        List<Cell> run = core.freeRun(cell, LONGEST);
        int length = 2 + macro.rest.length();
        if (run.size() >= length && macro.continues(run)) {
          return new Group.Call(run.subList(0, length), macro);
        }
      }
    }
    return null;
  }

  private boolean begins(StoredWord first) {
    if (this == RLXIT) {
      return Core.operandOf(first) >= 020;
    }
    int variant = first.value() >> 9;
    int slot = slot(first.value());
    return first.relocation() == Relocation.NONE
        && variant >= lowestVariant
        && variant <= highestVariant
        && (function >= TIMER.function ? slot == 0 : Math.abs(slot) < 0100);
  }

  private boolean continues(List<Cell> run) {
    // No file name lies among the Monitor's words, but 0 is a place that the program fills in.
    if (fileNameWords() > 0 && run.get(2).constant() > 0 && run.get(2).constant() < 0100) {
      return false;
    }
    for (int at = 0; at < rest.length(); at++) {
      Cell cell = run.get(2 + at);
      boolean fits =
          switch (rest.charAt(at)) {
            case '0' -> cell.constant() == 0;
            case 'n' -> cell.constant() >= 0;
            case 'w' -> cell.constant() == 0 || cell.constant() > Word.SIGN;
            default ->
                cell.word != null
                    && cell.word.relocation() != Relocation.INSTRUCTION
                    && (rest.charAt(at) == 'p' || cell.word.value() <= Word.ADDRESS_MASK);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private static int slot(int word) {
    return word << 23 >> 23;
  }

  String symbol() {
    return "." + name();
  }

  /** Whether the Monitor comes back to the word after the call. */
  boolean returns() {
    return this != EXIT && this != IDLE && this != RLXIT;
  }

  /** Whether word {@code index} of the call holds an address. */
  boolean holdsAddress(int index) {
    return index >= 2 && (rest.charAt(index - 2) == 'a' || rest.charAt(index - 2) == 'p');
  }

  /** The length of the directory entry block that the call names, or 0. */
  int fileNameWords() {
    return function >= DLETE.function && function <= ENTER.function ? (this == RENAM ? 6 : 3) : 0;
  }

  /** The real arguments, given the call's words and the text of each address among them. */
  String arguments(int[] words, String[] addresses) {
    List<String> arguments = new ArrayList<>();
    if (function < TIMER.function) {
      arguments.add(Integer.toString(slot(words[0]), 8));
    }
    if (highestVariant > lowestVariant) {
      arguments.add(Integer.toOctalString((words[0] >> 9) - lowestVariant));
    }
    if (this == RLXIT) {
      arguments.add(addresses[0]);
    }
    for (int at = 2; at < words.length; at++) {
      char shape = rest.charAt(at - 2);
      if (shape == 'n') {
        arguments.add(Integer.toOctalString(words[at]));
      } else if (shape == 'w') {
        arguments.add(this == TIMER ? 0 : arguments.size(), "" + Word.negate(words[at]));
      } else if (shape != '0') {
        arguments.add(addresses[at]);
      }
      if (shape == 'p' && (this != TIMER || words[at] > Word.ADDRESS_MASK)) {
        arguments.add(Integer.toOctalString(words[at] >> 15));
      }
    }
    return String.join(",", arguments);
  }
}
