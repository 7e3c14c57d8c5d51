package pdp9.absldr.machine;

/**
 * The PDP-9's central processor and its core.
 *
 * <p>{@link #run} is the loop that all the time goes into. It keeps the registers in locals, counts
 * down one budget of cycles, and knows nothing of devices, tracing or the Monitor: whatever needs
 * those makes it pause, and {@link Machine} takes over. It is written for few live values, because
 * the host runs out of registers before it runs out of anything else.
 */
public final class Processor {
  static final int WORD = 0777777;
  static final int SIGN = 0400000;
  static final int LINK = 01000000;
  static final int ADDRESS = 077777;
  static final int BANK = 060000;
  static final int FIELD = 017777;
  static final int INDIRECT = 020000;
  static final int NOWHERE = -1;

  static final int CAL = 0;
  static final int DAC = 1;
  static final int JMS = 2;
  static final int DZM = 3;
  static final int LAC = 4;
  static final int XOR = 5;
  static final int ADD = 6;
  static final int TAD = 7;
  static final int XCT = 8;
  static final int ISZ = 9;
  static final int SAD = 11;
  static final int JMP = 12;
  static final int EAE = 13;
  static final int IOT = 14;
  static final int OPR = 15;

  private static final int EXTEND_BIT = 0200000;

  /** In the loop's tally, the cycles that are left stand above the instructions that are done. */
  private static final long CYCLE = 1L << 32;

  private static final int LONGEST_XCT_CHAIN = 64;

  /** Always 32K long. The part past {@link #size} is never written, so it reads as zero. */
  final int[] core = new int[ADDRESS + 1];

  final ArithmeticElement eae = new ArithmeticElement();
  final int size;
  int pc;

  /** The link and the accumulator as one 19-bit number, which is how TAD and the rotates see it. */
  int lac;

  int switches;
  boolean extend = true;
  long cycles;
  long instructions;

  /** Set by DBR and EMIR; each takes effect at the next indirect jump. */
  boolean restorePending;

  boolean extendRestorePending;

  /** The instruction that paused {@link #run}, and the address that it was fetched at. */
  int pausedWord;

  int pausedAt;

  private boolean paused;
  private int chainCycles;

  Processor(int size) {
    this.size = size;
  }

  /** The word at an address; zero where there is no memory. */
  public int read(int address) {
    return core[address & ADDRESS];
  }

  /** Stores a word, unless there is no memory at the address. */
  public void write(int address, int word) {
    if ((address & ADDRESS) < size) {
      core[address & ADDRESS] = word & WORD;
    }
  }

  /** The number of words of core. */
  public int size() {
    return size;
  }

  /** The registers as they stand. */
  public Registers registers() {
    return new Registers(pc, lac & WORD, lac >> 18, eae.mq, eae.stepCounter, extend);
  }

  /** Sets every register. */
  public void setRegisters(Registers registers) {
    jump(registers.pc());
    lac = (registers.link() & 1) << 18 | (registers.ac() & WORD);
    eae.mq = registers.mq() & WORD;
    eae.stepCounter = registers.stepCounter() & 077;
    extend = registers.extend();
  }

  /** Sets the accumulator. */
  public void setAc(int word) {
    lac = (lac & LINK) | (word & WORD);
  }

  /** Turns extend mode on or off. */
  public void setExtend(boolean on) {
    extend = on;
  }

  /** Sets the accumulator switches. */
  public void setSwitches(int word) {
    switches = word & WORD;
  }

  /** Sets the program counter. */
  public void jump(int address) {
    pc = address & ADDRESS;
  }

  /** Does what JMS does: leaves the return word at an address and goes on after it. */
  public void call(int address) {
    write(address, returnWord(pc, lac));
    pc = next(address & ADDRESS);
  }

  /** The memory cycles, of one microsecond each, since the start; waiting counts. */
  public long cycles() {
    return cycles;
  }

  /** The instructions executed since the start. An XCT and its subject are one. */
  public long instructions() {
    return instructions;
  }

  /** The address after this one: the program counter wraps round within its bank. */
  public static int next(int address) {
    return ((address + 1) & FIELD) == 0 ? address & BANK : address + 1;
  }

  /**
   * Executes until the budget of cycles is spent or the stop address comes up. Most instructions
   * take two cycles; JMP and the operates take one, and an indirect address one more.
   *
   * @return whether it paused early, at an instruction that the caller has to look at or finish
   */
  boolean run(int budget, int stopAddress) {
    int[] memory = core;
    int p = pc;
    int a = lac;
    long tally = budget * CYCLE;
    while (tally >= CYCLE && p != stopAddress) {
      int y = p;
      int word = memory[p];
      if (word >> 14 == XCT) {
        y = subjectOfXct(p);
        word = memory[y];
        tally -= chainCycles * CYCLE;
      }
      tally -= CYCLE - 1;
      if (word >= OPR << 14) {
        if (Operate.isPlain(word)) {
          a = Operate.plainResult(word, a);
          p = next(p);
          continue;
        }
        boolean pauses = Operate.haltsOrIsUndefined(word) && pauseAt(p, word);
        p = Operate.skips(word, a) ? next(next(p)) : next(p);
        a = Operate.result(word, a, switches);
        if (pauses) {
          break;
        }
      } else if (word >= DAC << 14 && word < EAE << 14 && word >> 14 != XCT) {
        y = (y & BANK) | (word & FIELD);
        if ((word & INDIRECT) != 0) {
          a = word >= JMP << 14 && (restorePending || extendRestorePending) ? restore(y, a) : a;
          y = defer(y);
          tally -= CYCLE;
        }
        if (word >= JMP << 14) {
          if (y == p && pauseAt(p, word)) {
            break;
          }
          p = y;
          continue;
        }
        tally -= CYCLE;
        if (word >> 14 == ISZ) {
          p = store(memory, y, memory[y] + 1) == 0 ? next(p) : p;
        } else if (word >> 14 == JMS) {
          store(memory, y, returnWord(next(p), a));
          p = y;
        } else if (word < LAC << 14) {
          store(memory, y, word >> 14 == DZM ? 0 : a);
        } else if (word >> 14 == SAD) {
          p = (a & WORD) != memory[y] ? next(p) : p;
        } else {
          a = combine(word >> 14, a, memory[y]);
        }
        p = next(p);
      } else if (word >> 14 == EAE && !ArithmeticElement.isUndefined(word)) {
        a = eae.execute(word, a, memory[next(p)]);
        p = ArithmeticElement.takesOperand(word) ? next(next(p)) : next(p);
        tally -= (1 + eae.extraCycles) * CYCLE;
      } else {
        tally -= word >> 14 == IOT ? 3 * CYCLE : CYCLE;
        pauseAt(p, word);
        p = next(p);
        break;
      }
    }
    return endBurst(p, a, budget - (int) (tally >> 32), (int) tally);
  }

  /** LAC, TAD, ADD, XOR, or else AND. */
  private static int combine(int operation, int linkAndAc, int operand) {
    return switch (operation) {
      case LAC -> (linkAndAc & LINK) | operand;
      case TAD -> (linkAndAc + operand) & (LINK | WORD);
      case ADD -> onesComplementSum(linkAndAc, operand);
      case XOR -> linkAndAc ^ operand;
      default -> linkAndAc & (operand | LINK);
    };
  }

  private boolean endBurst(int nextAddress, int linkAndAc, int cyclesSpent, int executed) {
    pc = nextAddress;
    lac = linkAndAc;
    cycles += cyclesSpent;
    instructions += executed;
    boolean early = paused;
    paused = false;
    return early;
  }

  /** {@link #write} for the loop. It returns the word even where there is no memory, for ISZ. */
  private int store(int[] memory, int address, int value) {
    if (address < size) {
      memory[address] = value & WORD;
    }
    return value & WORD;
  }

  /** Where a CAL leaves its return word: 20, of the current bank unless extend mode is on. */
  int calVector() {
    return extend ? 020 : (pc & BANK) | 020;
  }

  /** Finishes a CAL as the hardware does. */
  void finishCal(int word) {
    int vector = calVector();
    if ((word & INDIRECT) != 0) {
      vector = defer(vector);
      cycles++;
    }
    call(vector);
  }

  /** A program interrupt: a JMS to address 0 that leaves extend mode. */
  void interrupt() {
    call(0);
    extend = false;
    restorePending = false;
    extendRestorePending = false;
    cycles += 2;
  }

  /** Always true, so that it can end a condition. */
  private boolean pauseAt(int at, int word) {
    pausedAt = at;
    pausedWord = word;
    paused = true;
    return true;
  }

  private int returnWord(int address, int linkAndAc) {
    return (linkAndAc & LINK) >> 1 | (extend ? EXTEND_BIT : 0) | address;
  }

  /** Addresses 10-17 of every bank mean the auto-index registers, which are in bank 0. */
  private static boolean isAutoIndex(int address) {
    return (address & 017770) == 010;
  }

  private int defer(int address) {
    return isAutoIndex(address) ? autoIndex(address & 017) : target(address, core[address]);
  }

  private int autoIndex(int register) {
    return target(register, store(core, register, core[register] + 1));
  }

  private int target(int address, int pointer) {
    return extend ? pointer & ADDRESS : (address & BANK) | (pointer & FIELD);
  }

  /** Takes back the state that a return word holds, just before an indirect jump through it. */
  private int restore(int address, int linkAndAc) {
    int pointer = isAutoIndex(address) ? core[address & 017] + 1 : core[address];
    boolean wasExtended = (pointer & EXTEND_BIT) != 0;
    boolean whole = restorePending;
    extend = whole ? wasExtended : extend && wasExtended;
    restorePending = false;
    extendRestorePending = false;
    return whole ? (pointer & SIGN) << 1 | (linkAndAc & WORD) : linkAndAc;
  }

  /** Follows a chain of XCTs. A chain that has no end is given up at one of its XCTs. */
  private int subjectOfXct(int address) {
    int at = address;
    chainCycles = 0;
    for (int links = 0; links < LONGEST_XCT_CHAIN && core[at] >> 14 == XCT; links++) {
      int word = core[at];
      at = (at & BANK) | (word & FIELD);
      chainCycles++;
      if ((word & INDIRECT) != 0) {
        at = defer(at);
        chainCycles++;
      }
    }
    return at;
  }

  /** ADD: the carry goes round, and an overflow sets the link but nothing clears it. */
  private static int onesComplementSum(int linkAndAc, int operand) {
    int sum = (linkAndAc & WORD) + operand;
    sum = (sum + (sum >> 18)) & WORD;
    int overflow = (sum ^ linkAndAc) & (sum ^ operand) & SIGN;
    return (linkAndAc & LINK) | overflow << 1 | sum;
  }
}
