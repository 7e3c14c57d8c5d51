package pdp9.absldr.machine;

import pdp9.common.word.Word;

/** Carries out IOT instructions, and holds the devices and the program interrupt. */
final class InputOutputBus {
  private static final int SKIP_PULSE = 1;
  private static final int CLEAR_AC = 010;
  private static final int PULSES = 067;

  private static final int CLOCK = 0;
  private static final int KEYBOARD = 3;
  private static final int MEMORY_PROTECTION = 017;
  private static final int MEMORY_PARITY = 027;
  private static final int POWER_FAILURE = 032;
  private static final int CONTROL = 033;
  private static final int PRIORITY_INTERRUPT = 055;
  private static final int MEMORY_EXTENSION = 077;

  final Clock clock;
  final TapeReader reader = new TapeReader();
  final TapePunch punch = new TapePunch();
  final Keyboard keyboard;
  final Printer printer;
  boolean interruptsOn;

  /** Set by the PDP-15's INH, and cleared by its ENB. */
  boolean interruptsInhibited;

  private final State state;

  /** In order of device number. */
  private final Device[] devices;

  InputOutputBus(Processor processor, Teletype teletype) {
    this.state = processor.state;
    clock = new Clock(processor);
    keyboard = new Keyboard(teletype);
    printer = new Printer(teletype, keyboard);
    devices = new Device[] {clock, reader, punch, keyboard, printer};
  }

  static int deviceOf(int word) {
    return word >> 6 & 077;
  }

  /** Whether an IOT does nothing but test a device's flag. */
  static boolean isFlagTest(int word) {
    return (word & 0777077) == 0700001 && deviceOf(word) <= 4;
  }

  /** Whether an IOT leaves every device as it was: a test of a flag, IORS, ION or IOF. */
  static boolean isPassive(int word) {
    return isFlagTest(word) || word == 0700314 || word == 0700042 || word == 0700002;
  }

  /** Whether a word is KRB, with or without its clearing of the accumulator. */
  static boolean readsKey(int word) {
    return (word & ~CLEAR_AC) == 0700302;
  }

  /** Whether an IOT is KSF or IORS. */
  static boolean looksAtKeyboard(int word) {
    return deviceOf(word) == KEYBOARD && (word & (SKIP_PULSE | Device.START_PULSE)) != 0;
  }

  /** Carries out an IOT, and says whether the machine has the device that it names. */
  boolean execute(int word) {
    if ((word & CLEAR_AC) != 0) {
      state.setAc(0);
    }
    int number = deviceOf(word);
    int pulses = word & PULSES;
    if (number == CLOCK && (pulses == 002 || pulses == 042)) {
      interruptsOn = pulses == 042;
      keyboard.interruptsUsed |= interruptsOn;
    } else if (number < devices.length) {
      transfer(devices[number], word);
    } else if (number == CONTROL) {
      control(pulses);
    } else if (number == PRIORITY_INTERRUPT && state.pdp15 && (pulses == 021 || pulses == 022)) {
      interruptsInhibited = pulses == 022;
    } else if (number == MEMORY_EXTENSION && state.pdp15) {
      addressingMode(pulses);
    } else if (number == MEMORY_EXTENSION) {
      extension(pulses);
    } else {
      // Programs use these processor options without asking whether they are fitted.
      return number == PRIORITY_INTERRUPT
          || number == MEMORY_PROTECTION
          || number == MEMORY_PARITY
          || number == POWER_FAILURE;
    }
    return true;
  }

  private void transfer(Device device, int word) {
    if (looksAtKeyboard(word)) {
      keyboard.ask(state.cycles, state.instructions);
    }
    state.skipIf((word & SKIP_PULSE) != 0 && device.flag);
    state.lac |= device.pulse(word, state.lac & Word.MASK, state.cycles);
    if (deviceOf(word) == KEYBOARD && (word & Device.START_PULSE) != 0) {
      state.lac |= status();
    }
  }

  private void control(int pulses) {
    // TTS skips on a machine with an ASCII Teletype, and SKP7 on one that is not a PDP-4.
    state.skipIf(pulses == 001 || pulses == 041);
    if (pulses == 002) {
      for (Device device : devices) {
        device.clear();
      }
    }
    state.restorePending |= pulses == 044;
  }

  private void extension(int pulses) {
    state.skipIf(pulses == 001 && state.extend);
    if (pulses == 002 || pulses == 042) {
      state.extend = true;
      state.extendRestorePending |= pulses == 042;
    } else if (pulses == 004) {
      state.extend = false;
    }
  }

  /** The PDP-15's SKP15, SBA, RES, DBA and EBA. */
  private void addressingMode(int pulses) {
    state.skipIf(pulses == 041 || (pulses == 061 && state.extend));
    state.restorePending |= pulses == 042;
    if (pulses == 062 || pulses == 064) {
      state.extend = pulses == 064;
    }
  }

  /** The word that IORS reads. */
  private int status() {
    return (interruptsOn ? 0400000 : 0)
        | (reader.flag ? 0200000 : 0)
        | (punch.flag ? 0100000 : 0)
        | (keyboard.flag ? 040000 : 0)
        | (printer.flag ? 020000 : 0)
        | (clock.flag ? 04000 : 0)
        | (clock.isOn() ? 02000 : 0)
        | (reader.empty ? 01000 : 0);
  }

  boolean asksForInterrupt() {
    return !interruptsInhibited
        && (clock.flag || reader.flag || punch.flag || keyboard.flag || printer.flag);
  }

  /** When the reader, punch or printer next finishes something. */
  long transferDueAt() {
    return Math.min(reader.dueAt, Math.min(punch.dueAt, printer.dueAt));
  }

  long dueAt() {
    return Math.min(clock.dueAt, transferDueAt());
  }

  /** Lets every device finish what has come due. */
  void catchUp() {
    for (Device device : devices) {
      while (device.dueAt <= state.cycles) {
        device.finish();
      }
    }
  }
}
