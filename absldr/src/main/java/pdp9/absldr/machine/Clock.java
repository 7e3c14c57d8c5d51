package pdp9.absldr.machine;

/** The real-time clock: it adds one to word 7 sixty times a second, and sets its flag at zero. */
final class Clock extends Device {
  private static final int COUNTER = 7;

  private final Processor processor;

  Clock(Processor processor) {
    this.processor = processor;
  }

  /** The cycle of the first tick after the cycle {@code now}. */
  private static long tickAfter(long now) {
    long ticks = now * 60 / 1_000_000 + 1;
    return (ticks * 1_000_000 + 59) / 60;
  }

  void start(int ticks, long now) {
    processor.write(COUNTER, -ticks);
    pulse(START_PULSE | SECOND_MODE, 0, now);
  }

  void stop() {
    pulse(START_PULSE, 0, 0);
  }

  boolean isOn() {
    return dueAt != NEVER;
  }

  @Override
  int pulse(int word, int ac, long now) {
    if ((word & START_PULSE) != 0) {
      flag = false;
      dueAt = (word & SECOND_MODE) != 0 ? tickAfter(now) : NEVER;
    }
    return 0;
  }

  @Override
  void finish() {
    processor.write(COUNTER, processor.read(COUNTER) + 1);
    processor.state.cycles++;
    flag |= processor.read(COUNTER) == 0;
    dueAt = tickAfter(dueAt);
  }

  /** CAF leaves the clock running. */
  @Override
  void clear() {
    flag = false;
  }
}
