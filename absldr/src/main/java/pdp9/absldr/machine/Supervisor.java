package pdp9.absldr.machine;

/** Something outside the machine that serves CALs in place of a handler in core. */
public interface Supervisor {
  /**
   * Serves a CAL and sets the program counter, which points at the word after it.
   *
   * @param word the CAL instruction itself
   * @throws StopSignal to end the run
   */
  void serve(int word);

  /** Whether the clock's overflow is the supervisor's to deal with. */
  boolean ownsClock();

  /** Called between two instructions, with the clock stopped and its flag cleared. */
  void clockOverflowed();

  /**
   * The program is in a loop that no device will end: lets the operator end it.
   *
   * @param mayWait whether to wait for keys that the host has not yet given
   * @return whether the program has been sent elsewhere
   */
  boolean awaitRestart(boolean mayWait);
}
