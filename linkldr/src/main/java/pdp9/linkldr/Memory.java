package pdp9.linkldr;

import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.word.Word;

/** Gives out memory from the top down, by the rules of DEC's Linking Loader. */
final class Memory {
  static final int NO_ROOM = -1;

  /** In any bank, an indirect reference to 10-17 reaches bank 0, so code keeps above them. */
  static final int LOW_WORDS = 020;

  private final int bottom;

  /** For each bank, the address after its highest free word. */
  private final int[] free;

  private final boolean[] used;

  Memory(LinkOptions options) {
    bottom = options.bottom();
    int end = options.highest() + 1;
    free = new int[(end - 1) / Word.BANK_SIZE + 1];
    used = new boolean[free.length];
    for (int bank = 0; bank < free.length; bank++) {
      free[bank] = Math.min(end, (bank + 1) * Word.BANK_SIZE);
    }
    if (options.top().isEmpty()) {
      // Then a tape boots at 17720, whatever the size of the memory.
      free[0] = AbsoluteLoader.ORIGIN;
    }
  }

  /** The base of a unit, which goes in the highest bank that has room for all of it. */
  int placeUnit(int size) {
    for (int bank = free.length - 1; bank >= 0; bank--) {
      if (size <= roomForUnit(bank) && free[bank] > floor(bank)) {
        return take(bank, free[bank] - size);
      }
    }
    return NO_ROOM;
  }

  /** The base of COMMON, which may run on down into banks that hold nothing yet. */
  int placeCommon(int size) {
    for (int bank = free.length - 1; bank >= 0; bank--) {
      if (size <= roomForCommon(bank) && free[bank] > bank * Word.BANK_SIZE) {
        return take(bank, free[bank] - size);
      }
    }
    return NO_ROOM;
  }

  /** The size of the largest unit, or COMMON block, that there is still room for. */
  int largestRoom(boolean common) {
    int largest = 0;
    for (int bank = 0; bank < free.length; bank++) {
      largest = Math.max(largest, common ? roomForCommon(bank) : roomForUnit(bank));
    }
    return largest;
  }

  private int floor(int bank) {
    return Math.max(bottom, bank * Word.BANK_SIZE + LOW_WORDS);
  }

  private int roomForUnit(int bank) {
    return free[bank] - floor(bank);
  }

  private int roomForCommon(int bank) {
    int lowest = bank;
    while (lowest > 0 && !used[lowest - 1]) {
      lowest--;
    }
    return free[bank] - Math.max(bottom, lowest * Word.BANK_SIZE);
  }

  private int take(int highestBank, int base) {
    for (int bank = highestBank; bank >= base / Word.BANK_SIZE; bank--) {
      int end = Math.max(base, bank * Word.BANK_SIZE);
      used[bank] |= end < free[bank];
      free[bank] = Math.min(free[bank], end);
    }
    return base;
  }
}
