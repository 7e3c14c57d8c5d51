package pdp9.absldr.machine;

import java.util.Arrays;

/**
 * Finds out that a program is only waiting. Now and then it copies the machine's state and follows
 * a few hundred instructions. If the very same state comes round again, and no device was touched,
 * then the program will go round for ever unless a device does something.
 */
final class LoopWatch {
  private static final int FIRST_DELAY = 2000;
  private static final int LONGEST_DELAY = 4_000_000;
  private static final int LONGEST_LOOP = 500;

  /** A counting loop matches in its registers every time round; comparing core is not cheap. */
  private static final int MOST_COMPARISONS = 4;

  private final Processor processor;
  private final InputOutputBus bus;
  private int[] core = new int[0];
  private long registers;
  private int modes;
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
    this.processor = processor;
    this.bus = bus;
  }

  /** Something has happened that may have sent the program into a new loop. */
  void restart() {
    delay = FIRST_DELAY;
    postpone();
  }

  void start() {
    if (core.length == 0) {
      core = new int[processor.core.length];
    }
    System.arraycopy(processor.core, 0, core, 0, core.length);
    registers = registers();
    modes = modes();
    startedAt = processor.cycles;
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
    if (registers == registers() && modes == modes()) {
      if (Arrays.equals(core, processor.core)) {
        postpone();
        return processor.cycles - startedAt;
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
    dueAt = processor.cycles + delay;
    delay = Math.min(2 * delay, LONGEST_DELAY);
  }

  private long registers() {
    return (long) processor.pc << 37 | (long) processor.lac << 18 | processor.eae.mq;
  }

  private int modes() {
    return processor.eae.stepCounter << 4
        | (processor.extend ? 8 : 0)
        | (processor.restorePending ? 4 : 0)
        | (processor.extendRestorePending ? 2 : 0)
        | (bus.interruptsOn ? 1 : 0);
  }
}
