package pdp9.absldr.machine;

/** A device with a flag, which asks for an interrupt, and at most one thing left to finish. */
abstract class Device {
  static final long NEVER = Long.MAX_VALUE;

  /** The second and third of an IOT's three pulses. The first always tests the flag. */
  static final int CLEAR_PULSE = 2;

  static final int START_PULSE = 4;

  /** The bit of an IOT that picks a device's other mode: binary tape, or the clock on. */
  static final int SECOND_MODE = 040;

  boolean flag;
  long dueAt = NEVER;

  /** Acts on an IOT's second and third pulses, and returns the bits for the accumulator. */
  abstract int pulse(int word, int ac, long now);

  /** Called at {@link #dueAt}. */
  void finish() {
    flag = true;
    dueAt = NEVER;
  }

  /** CAF. */
  void clear() {
    flag = false;
    dueAt = NEVER;
  }
}
