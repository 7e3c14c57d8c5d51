package pdp9.absldr.machine;

import java.util.Arrays;

/**
 * Finds out that a program is only waiting. Now and then it copies the machine's state and follows
 * a few hundred instructions. If the very same state comes round again, and no device was touched,
 * then the program will go round for ever unless a device does something.
 */
final class LoopWatch {
  private static final int FIRST_DELAY = 2000;
  private static final int LEISURELY_DELAY = 250_000;
  private static final int LONGEST_DELAY = 4_000_000;
  private static final int LONGEST_LOOP = 500;

  /** A counting loop matches in its registers every time round; comparing core is not cheap. */
  private static final int MOST_COMPARISONS = 4;

  private final State state;
  private final int[] words;
  private final InputOutputBus bus;
  private int[] core = new int[0];
  private long registers;
  private long modes;
  private long startedAt;
  private int steps;
  private int comparisons;
  private int delay = FIRST_DELAY;

  /** The cycle at which to look next. */
  long dueAt = FIRST_DELAY;

  boolean following;

  /** Whether a key would be noticed in the loop, by a test of the flag or by an interrupt. */
  boolean asksForKey;

  boolean allowsInterrupts;

  LoopWatch(Processor processor, InputOutputBus bus) {
    this.state = processor.state;
    this.words = processor.core.words;
    this.bus = bus;
  }

  /** Something has happened that may have sent the program into a new loop. */
  void restart() {
    delay = FIRST_DELAY;
    postpone();
  }

  /** The same where no device is busy, so that a wait could only be for the operator. */
  void restartAtLeisure() {
    delay = LEISURELY_DELAY;
    postpone();
  }

  void start() {
    if (core.length == 0) {
      core = new int[words.length];
    }
    System.arraycopy(words, 0, core, 0, core.length);
    registers = state.mainRegisters();
    modes = modes();
    startedAt = state.cycles;
    steps = 0;
    comparisons = 0;
    asksForKey = false;
    allowsInterrupts = false;
    following = true;
    dueAt = Device.NEVER;
  }

  /** Called after each instruction while following: the loop's cycles once it closes, else 0. */
  long period() {
    allowsInterrupts |= bus.interruptsOn;
    if (registers == state.mainRegisters() && modes == modes()) {
      if (Arrays.equals(core, words)) {
        postpone();
        return state.cycles - startedAt;
      }
      comparisons++;
    }
    if (++steps == LONGEST_LOOP || comparisons == MOST_COMPARISONS) {
      postpone();
    }
    return 0;
  }

  private void postpone() {
    following = false;
    dueAt = state.cycles + delay;
    delay = Math.min(2 * delay, LONGEST_DELAY);
  }

  private long modes() {
    return state.otherRegisters() << 2
        | (bus.interruptsInhibited ? 2 : 0)
        | (bus.interruptsOn ? 1 : 0);
  }
}
