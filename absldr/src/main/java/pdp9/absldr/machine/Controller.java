package pdp9.absldr.machine;

/**
 * Steers and records a run without slowing it. The processor works in bursts, during which nothing
 * outside it acts; a controller sees the edges of each burst and every change of core between them.
 */
public interface Controller {
  /**
   * A burst is about to start, and any interrupt that was due has been taken.
   *
   * @return the most instructions that it may do; 0 stops the run, which can go on later unchanged
   */
  int beforeBurst();

  /** The burst has ended. An IOT or CAL that ended it has not yet been carried out. */
  void afterBurst();

  /** A word of core is about to be changed from outside a burst. */
  void written(int address, int word);
}
