package pdp9.absldr.machine;

/**
 * The Teletype's keyboard (KSF, KRB), and the typist. A script's input is all there at once, but a
 * program expects a person: so a key is struck only when the last has been read and the program can
 * notice, and a program that uses interrupts is first given time to finish its answer.
 */
final class Keyboard extends Device {
  private static final int SECOND = 1_000_000;
  private static final long LONGEST_ANSWER = 30L * SECOND;

  /** A program that has done nothing but ask for a key for this long is taken to wait for one. */
  private static final long PATIENCE = 60L * SECOND;

  /** Tests of the flag with no more instructions than this between them are one spell of asking. */
  private static final int POLLING_GAP = 100;

  private final Teletype teletype;
  private int buffer;
  private long lastKeyAt;
  private long lastPrintAt;
  private long lookAgainAt;
  private long askingSince;
  private long lastAskedAtInstruction = -POLLING_GAP - 1;
  boolean interruptsUsed;

  Keyboard(Teletype teletype) {
    this.teletype = teletype;
  }

  static StopSignal endOfInput() {
    return StopSignal.endOfInput("the program is waiting for a key, and its input has ended", "");
  }

  @Override
  int pulse(int word, int ac, long now) {
    if ((word & CLEAR_PULSE) == 0) {
      return 0;
    }
    if (flag) {
      lastKeyAt = now;
    }
    flag = false;
    return buffer;
  }

  void notePrinting(long now) {
    lastPrintAt = now;
    askingSince = now;
  }

  /** When the next key may be struck at a program that is busy with other things. */
  long nextKeyAt() {
    if (flag) {
      return NEVER;
    }
    long due =
        interruptsUsed
            ? Math.min(Math.max(lastKeyAt, lastPrintAt) + SECOND, lastKeyAt + LONGEST_ANSWER)
            : lastKeyAt + Teletype.CYCLES_PER_CHARACTER;
    return Math.max(due, lookAgainAt);
  }

  /** Strikes a key if it is time to and one is at hand. Never waits for the host. */
  void offerKey(long now) {
    if (now >= nextKeyAt() && !strikeIfAtHand()) {
      lookAgainAt = now + Teletype.CYCLES_PER_CHARACTER;
    }
  }

  /** Lets a slow pipe catch up, so that the count of cycles does not depend on the host's speed. */
  void awaitHost() {
    if (!flag) {
      teletype.awaitKey();
    }
  }

  boolean strikeIfAtHand() {
    return teletype.hasKey() && strike();
  }

  /** Waits for the host to give a key and strikes it; false when the input has ended. */
  boolean strike() {
    if (!teletype.awaitKey()) {
      return false;
    }
    buffer = teletype.key() | 0200;
    flag = true;
    return true;
  }

  /** The time at which a key is struck for a program that is waiting. */
  long earliestKeyAt() {
    return lastKeyAt + Teletype.CYCLES_PER_CHARACTER;
  }

  /** The program tests the flag. This finds the waits that count or watch the clock meanwhile. */
  void ask(long now, long instructions) {
    offerKey(now);
    if (flag || instructions - lastAskedAtInstruction > POLLING_GAP) {
      askingSince = now;
    }
    lastAskedAtInstruction = instructions;
    if (now - askingSince > PATIENCE && !strike()) {
      throw endOfInput();
    }
  }
}
