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

  /** The cycle at which {@link #wake} is due, or {@link Long#MAX_VALUE}. */
  long dueAt();

  /** Called between two instructions, once the time has come. */
  void wake();
}
