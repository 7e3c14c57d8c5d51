package pdp9.absldr.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.machine.Stop.Reason;
import pdp9.common.word.Octal;

/**
 * A PDP-9 with EAE, memory extension, clock, Teletype, reader and punch.
 *
 * <p>Time is the count of memory cycles, and the devices take their real time. So a run is the same
 * every time, and watching it does not change it. When the program is only waiting, the count goes
 * straight to the end of the wait, and the turns of the loop left out are not counted as
 * instructions.
 */
public final class Machine {
  /** For {@link #run}: no limit on instructions. */
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** For {@link #run}: no stop address. */
  public static final int NO_STOP = Processor.NOWHERE;

  /** Short enough that the JIT soon sees many calls of the processor's loop. */
  private static final int LONGEST_BURST = 20_000;

  private static final int INSTRUCTIONS_BETWEEN_FLUSHES = 2_000_000;
  private static final int JMP_WORD = 0600000;
  private static final int FLAG_LOOP_CYCLES = 5;

  private final Processor processor;
  private final Teletype teletype;
  private final InputOutputBus bus;
  private final LoopWatch watch;
  private final List<Observer> observers = new ArrayList<>();
  private @Nullable Supervisor supervisor;
  private boolean ignoresAbsentDevices;
  private long limit = NO_LIMIT;
  private long waitingCycles;
  private long flushAt;

  /** No interrupt comes between an IOT and the instruction after it. */
  private boolean afterIot;

  /** A machine with this many words of cleared core, in extend mode, with interrupts off. */
  public Machine(int words, Teletype teletype) {
    if (words <= 0 || words > Processor.ADDRESS + 1 || (words & Processor.FIELD) != 0) {
      throw new IllegalArgumentException("core comes in one to four banks of 8K: " + words);
    }
    this.processor = new Processor(words);
    this.teletype = teletype;
    this.bus = new InputOutputBus(processor, teletype);
    this.watch = new LoopWatch(processor, bus);
  }

  /** The registers and core. */
  public Processor processor() {
    return processor;
  }

  /** The console. */
  public Teletype teletype() {
    return teletype;
  }

  /** Has CALs served from outside, for as long as the program stores no handler of its own. */
  public void setSupervisor(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  /** Has every instruction reported. */
  public void addObserver(Observer observer) {
    observers.add(observer);
  }

  /** Lets an IOT for a device that is not there do nothing, as on the real machine. */
  public void ignoreAbsentDevices() {
    ignoresAbsentDevices = true;
  }

  /** Puts a tape in the reader, with this frame next to be read. */
  public void mountTape(byte[] frames, int position) {
    bus.reader.mount(frames.clone(), position);
  }

  /** The frames punched so far. */
  public byte[] punchedTape() {
    return bus.punch.tape.toByteArray();
  }

  /** Sets the clock to overflow after so many ticks, and starts it. */
  public void startClock(int ticks) {
    bus.catchUp();
    bus.clock.start(ticks, processor.cycles);
  }

  /** Lets time pass without executing anything. */
  public void waitFor(long cycles) {
    processor.cycles += cycles;
    waitingCycles += cycles;
  }

  /** The part of the processor's cycles that was passed over as waiting. */
  public long waitingCycles() {
    return waitingCycles;
  }

  /**
   * Runs from the program counter until something stops the machine.
   *
   * @param instructions the most to execute, or {@link #NO_LIMIT}
   * @param stopAddress stop before executing the instruction here, or {@link #NO_STOP}
   */
  public Stop run(long instructions, int stopAddress) {
    limit = instructions == NO_LIMIT ? NO_LIMIT : processor.instructions + instructions;
    try {
      while (true) {
        long dueAt = serveEvents();
        if (processor.pc == stopAddress) {
          return new Stop(Reason.STOPPED, processor.pc, "stopped", "", "");
        }
        if (processor.instructions >= limit) {
          String title = "limit of " + instructions + " instructions reached";
          return new Stop(Reason.LIMIT, processor.pc, title, "", "");
        }
        burst(dueAt, stopAddress);
      }
    } catch (StopSignal signal) {
      return signal.at(processor.pausedAt);
    } finally {
      teletype.flush();
    }
  }

  /** Does whatever is due between two instructions, and returns when the next thing will be. */
  private long serveEvents() {
    if (bus.dueAt() <= processor.cycles) {
      bus.catchUp();
      watch.restart();
    }
    if (supervisor != null && isTimerDue() && !afterIot) {
      bus.clock.stop();
      supervisor.clockOverflowed();
      watch.restart();
    }
    if (bus.interruptsOn) {
      bus.keyboard.offerKey(processor.cycles);
      if (bus.anyFlag() && !afterIot) {
        interrupt();
      }
    }
    if (watch.dueAt <= processor.cycles) {
      watch.start();
    }
    if (processor.instructions >= flushAt) {
      teletype.flush();
      flushAt = processor.instructions + INSTRUCTIONS_BETWEEN_FLUSHES;
    }
    long keyAt = bus.interruptsOn ? bus.keyboard.nextKeyAt() : Device.NEVER;
    return Math.min(Math.min(bus.dueAt(), watch.dueAt), keyAt);
  }

  private boolean isTimerDue() {
    return bus.clock.flag && supervisor != null && supervisor.ownsClock();
  }

  private void interrupt() {
    for (Observer observer : observers) {
      observer.interrupted(processor.pc);
    }
    bus.interruptsOn = false;
    processor.interrupt();
    watch.restart();
  }

  /** No instruction takes less than a cycle, so one budget serves for the limit as well. */
  private void burst(long dueAt, int stopAddress) {
    boolean single =
        !observers.isEmpty() || watch.following || (afterIot && (bus.interruptsOn || isTimerDue()));
    long budget = Math.min(dueAt - processor.cycles, limit - processor.instructions);
    int address = processor.pc;
    int word = processor.core[address];
    long busyBefore = processor.cycles - waitingCycles;
    afterIot = false;
    try {
      int cycles = single ? 1 : (int) Math.max(1, Math.min(budget, LONGEST_BURST));
      if (processor.run(cycles, stopAddress)) {
        finish(processor.pausedWord);
      }
      if (watch.following) {
        long period = watch.period();
        if (period > 0) {
          processor.pausedAt = address;
          idle(period, watch.asksForKey, watch.allowsInterrupts);
        }
      }
    } finally {
      for (Observer observer : observers) {
        observer.executed(address, word, (int) (processor.cycles - waitingCycles - busyBefore));
      }
    }
  }

  /** Finishes an instruction that the processor paused at. */
  private void finish(int word) {
    switch (word >> 14) {
      case Processor.CAL -> cal(word);
      case Processor.IOT -> iot(word);
      case Processor.JMP -> {
        // Only a direct jump that stands at this address is sure to do the same again.
        if (processor.core[processor.pc] == word && (word & Processor.INDIRECT) == 0) {
          jumpToSelf();
        }
      }
      case Processor.XCT -> throw illegal(word, "a chain of XCTs that has no end");
      case Processor.EAE -> throw illegal(word, "the EAE has no command 2");
      default ->
          throw Operate.isUndefined(word)
              ? illegal(word, "it rotates both ways; on a PDP-15 it would be IAC, TCA or SWHA")
              : new StopSignal(Reason.HALTED, "halted", "", "");
    }
  }

  private void jumpToSelf() {
    int address = processor.pc;
    idle(1, false, bus.interruptsOn);
    boolean stuck = processor.pc == address && !bus.interruptsOn && isQuiet();
    if (stuck && limit != NO_LIMIT && observers.isEmpty()) {
      // Nothing can happen before the limit, so the remaining jumps need only be counted.
      processor.cycles += limit - processor.instructions;
      processor.instructions = limit;
    }
  }

  private boolean isQuiet() {
    return bus.dueAt() == Device.NEVER;
  }

  private void cal(int word) {
    int vector = processor.calVector();
    boolean throughPointer = (word & Processor.INDIRECT) != 0 && processor.core[vector] != 0;
    if (supervisor != null && processor.core[vector + 1] == 0 && !throughPointer) {
      supervisor.serve(word);
      watch.restart();
    } else {
      processor.finishCal(word);
    }
  }

  private void iot(int word) {
    if ((word & Processor.INDIRECT) != 0) {
      throw illegal(word, "on a PDP-15 it would use the index register or be AAC");
    }
    int at = processor.pausedAt;
    boolean waits =
        InputOutputBus.isFlagTest(word)
            && processor.core[processor.pc] == (JMP_WORD | (at & Processor.FIELD));
    if (waits && InputOutputBus.looksAtKeyboard(word) && !bus.interruptsOn && isQuiet()) {
      bus.keyboard.awaitHost();
    }
    if (((word & 010000) != 0 || !bus.execute(word)) && !ignoresAbsentDevices) {
      String device = Octal.padded(word >> 6 & 0177, 2);
      throw illegal(
          word,
          "an IOT for device " + device + ", which this machine does not have",
          "with --ignore-devices it does nothing, as on a real machine without the device");
    }
    afterIot = true;
    watch.asksForKey |= InputOutputBus.looksAtKeyboard(word);
    if (!InputOutputBus.isPassive(word)) {
      watch.restart();
    }
    if (waits && processor.pc == Processor.next(at)) {
      idle(FLAG_LOOP_CYCLES, InputOutputBus.looksAtKeyboard(word), bus.interruptsOn);
    }
  }

  /** The program goes round a loop that only a device can end: goes on to when one does. */
  private void idle(long period, boolean asksForKey, boolean allowsInterrupts) {
    if ((allowsInterrupts && bus.anyFlag()) || isTimerDue()) {
      return;
    }
    long until = bus.dueAt();
    boolean hearsKey = (asksForKey || allowsInterrupts) && !bus.keyboard.flag;
    if (hearsKey && until == Device.NEVER) {
      if (!bus.keyboard.strike()) {
        throw asksForKey
            ? Keyboard.endOfInput()
            : StopSignal.endOfInput(
                "the program is waiting for an interrupt; no device is busy, and the input has ended",
                "");
      }
      until = bus.keyboard.earliestKeyAt();
    } else if (hearsKey && bus.transferDueAt() == Device.NEVER) {
      // Only the clock is running, and the program may be using it to give up waiting.
      if (bus.keyboard.earliestKeyAt() <= processor.cycles && bus.keyboard.strikeIfAtHand()) {
        until = processor.cycles;
      }
    } else if (until == Device.NEVER) {
      if (supervisor != null && supervisor.awaitRestart(limit == NO_LIMIT)) {
        watch.restart();
      } else if (limit == NO_LIMIT) {
        throw new StopSignal(
            Reason.ENDLESS_LOOP, "endless loop", "nothing can make the program leave it", "");
      }
      return;
    }
    waitFor(Math.max(0, until - processor.cycles) / period * period);
    watch.restart();
  }

  private static StopSignal illegal(int word, String why) {
    return illegal(word, why, "");
  }

  private static StopSignal illegal(int word, String why, String advice) {
    String title = "illegal instruction " + Octal.word(word);
    return new StopSignal(Reason.ILLEGAL_INSTRUCTION, title, why, advice);
  }
}
