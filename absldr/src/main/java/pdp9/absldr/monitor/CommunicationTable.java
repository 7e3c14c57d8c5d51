package pdp9.absldr.monitor;

import pdp9.absldr.machine.Processor;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;

/** The .SCOM words, in which the Monitor and the Linking Loader tell a program about its core. */
final class CommunicationTable {
  private static final int SCOM = 0100;
  private static final int LENGTH = 7;

  /** Where DEC's table and its .DAT slots end. */
  private static final int FIRST_FREE = 0153;

  private static final int BELOW_BOOTSTRAP = 017636;

  /** As ADSS has it on a PDP-9. Bit 1 says that there is an EAE. */
  private static final int HARDWARE = 0201100;

  /** Beside the start address: the program was loaded to run at once, with no debugger. */
  private static final int LOAD_AND_GO = 0300000;

  private CommunicationTable() {}

  /**
   * Sets the words for a program that makes Monitor calls and does not use their place itself. A
   * bare program must find the core that it did not load clear.
   *
   * @param reserved the lowest address that belongs to the program though it is not loaded
   */
  static void fill(Processor processor, CoreImage program, int start, int reserved) {
    int next = program.nextSet(SCOM);
    if (next < SCOM + LENGTH || !makesCalls(program)) {
      return;
    }
    int bottom = Math.max(SCOM + LENGTH, Math.min(next, reserved));
    int last = program.lastSet();
    // A linked program has its free core below it; an absolute one in low core, above.
    boolean below = bottom - FIRST_FREE >= (last | Word.IN_BANK_MASK) - last;
    int bank = (below ? last : processor.size() - 1) & Word.BANK_MASK;
    int top = Math.max(last, bank + BELOW_BOOTSTRAP);
    int firstFree = Math.min(FIRST_FREE, bottom);
    processor.write(SCOM, top);
    processor.write(SCOM + 1, firstFree);
    processor.write(SCOM + 2, below ? firstFree : last + 1);
    processor.write(SCOM + 3, below ? bottom - 1 : top);
    processor.write(SCOM + 4, HARDWARE);
    processor.write(SCOM + 6, LOAD_AND_GO | start);
  }

  /** Whether the words of an .INIT or an .EXIT are anywhere in the program. */
  private static boolean makesCalls(CoreImage program) {
    for (int at = program.nextSet(0);
        at >= 0 && at + 3 < Word.MEMORY_SIZE;
        at = program.nextSet(at + 1)) {
      int cal = program.get(at);
      int code = program.get(at + 1);
      boolean init =
          cal != 0 && cal < 02000 && code == 1 && program.isSet(at + 3) && program.get(at + 3) == 0;
      if (init || (cal == 0 && code == 015)) {
        return true;
      }
    }
    return false;
  }
}
