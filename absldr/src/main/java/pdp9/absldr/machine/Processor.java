package pdp9.absldr.machine;

/**
 * The PDP-9's central processor and its core.
 *
 * <p>{@link #run} is the loop that all the time goes into. It keeps the registers in locals, counts
 * down one budget of cycles, and knows nothing of devices, tracing or the Monitor: whatever needs
 * those makes it pause, and {@link Machine} takes over.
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
  static final int AND = 10;
  static final int SAD = 11;
  static final int JMP = 12;
  static final int EAE = 13;
  static final int IOT = 14;
  static final int OPR = 15;

  private static final int EXTEND_BIT = 0200000;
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
    // Masking with this changes no address, but lets the compiler drop its bounds checks.
    int mask = memory.length - 1;
    int p = pc;
    int a = lac;
    int left = budget;
    int count = 0;
    boolean paused = false;
    while (left > 0 && p != stopAddress) {
      int at = p;
      int y = at;
      int word = memory[at & mask];
      p = next(at);
      count++;
      if (word >> 14 == XCT) {
        y = subjectOfXct(at);
        word = memory[y];
        left -= chainCycles;
      }
      int operation = word >> 14;
      y = (y & BANK) | (word & FIELD);
      if ((word & INDIRECT) != 0 && operation <= JMP && operation != CAL) {
        a = operation == JMP && (restorePending || extendRestorePending) ? restore(y, a) : a;
        y = defer(y);
        left--;
      }
      y &= mask;
      left -= 2;
      switch (operation) {
        case LAC -> a = (a & LINK) | memory[y];
        case DAC -> store(memory, y, a);
        case DZM -> store(memory, y, 0);
        case TAD -> a = (a + memory[y]) & (LINK | WORD);
        case ADD -> a = onesComplementSum(a, memory[y]);
        case XOR -> a ^= memory[y];
        case AND -> a &= memory[y] | LINK;
        case SAD -> p = (a & WORD) != memory[y] ? next(p) : p;
        case ISZ -> p = store(memory, y, memory[y] + 1) == 0 ? next(p) : p;
        case JMS -> {
          store(memory, y, returnWord(p, a));
          p = next(y);
        }
        case JMP -> {
          p = y;
          left++;
          paused = y == at;
        }
        case OPR -> {
          p = Operate.skips(word, a) ? next(p) : p;
          a = Operate.result(word, a, switches);
          left++;
          paused = Operate.haltsOrIsUndefined(word);
        }
        case EAE -> {
          a = eae.execute(word, a, memory[p]);
          p = ArithmeticElement.takesOperand(word) ? next(p) : p;
          left -= eae.extraCycles;
          paused = ArithmeticElement.isUndefined(word);
        }
        default -> paused = true;
      }
      if (paused) {
        pauseAt(at, word);
        break;
      }
    }
    endBurst(p, a, budget - left, count);
    return paused;
  }

  private void endBurst(int nextAddress, int linkAndAc, int cyclesSpent, int executed) {
    pc = nextAddress;
    lac = linkAndAc;
    cycles += cyclesSpent;
    instructions += executed;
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

  private void pauseAt(int at, int word) {
    pausedAt = at;
    pausedWord = word;
    // The loop has counted two of an IOT's four cycles.
    cycles += word >> 14 == IOT ? 2 : 0;
  }

  private int increment(int address) {
    int word = (core[address] + 1) & WORD;
    write(address, word);
    return word;
  }

  private int returnWord(int address, int linkAndAc) {
    return (linkAndAc & LINK) >> 1 | (extend ? EXTEND_BIT : 0) | address;
  }

  /** Addresses 10-17 of every bank mean the auto-index registers, which are in bank 0. */
  private static boolean isAutoIndex(int address) {
    return (address & 017770) == 010;
  }

  private int defer(int address) {
    int at = address;
    int pointer;
    if (isAutoIndex(at)) {
      at &= 017;
      pointer = increment(at);
    } else {
      pointer = core[at];
    }
    return extend ? pointer & ADDRESS : (at & BANK) | (pointer & FIELD);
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
