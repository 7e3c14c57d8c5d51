package pdp9.absldr.machine;

/** Watches a run one instruction at a time, which slows it but does not change it. */
public interface Observer {
  /**
   * An instruction has been executed.
   *
   * @param cycles what it took, without any waiting
   */
  void executed(int address, int word, int cycles);

  /** The instruction at this address is about to be executed. */
  default void executing(int address) {}

  /** A program interrupt came before the instruction at this address. */
  default void interrupted(int address) {}
}
