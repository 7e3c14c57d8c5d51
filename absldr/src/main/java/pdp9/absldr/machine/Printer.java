package pdp9.absldr.machine;

/** The Teletype's printer: TSF, TCF, TLS. */
final class Printer extends Device {
  private final Teletype teletype;
  private final Keyboard keyboard;

  Printer(Teletype teletype, Keyboard keyboard) {
    this.teletype = teletype;
    this.keyboard = keyboard;
  }

  @Override
  int pulse(int word, int ac, long now) {
    if ((word & CLEAR_PULSE) != 0) {
      flag = false;
    }
    if ((word & START_PULSE) != 0) {
      teletype.print(ac);
      keyboard.notePrinting(now);
      dueAt = Math.min(dueAt, now + Teletype.CYCLES_PER_CHARACTER);
    }
    return 0;
  }
}
