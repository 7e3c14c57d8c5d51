package pdp9.common.isa;

import pdp9.common.word.Word;

/**
 * A processor in one of its addressing modes: how wide an instruction's address is, and which
 * instructions there are. An instruction reaches only its own <em>region</em> of core directly,
 * which is a bank of 8K or a page of 4K.
 */
public enum Cpu {
  PDP9("PDP-9", 13),

  /** The PDP-15 as it runs PDP-9 programs. It has the index register, but no address uses it. */
  PDP15_BANK_MODE("PDP-15", 13),

  /** The PDP-15 with one address bit given up to say "add the index register". */
  PDP15_PAGE_MODE("PDP-15", 12);

  private final String model;
  private final int addressMask;

  Cpu(String model, int addressBits) {
    this.model = model;
    this.addressMask = (1 << addressBits) - 1;
  }

  /** {@code PDP-9} or {@code PDP-15}. */
  public String model() {
    return model;
  }

  public boolean isPdp15() {
    return this != PDP9;
  }

  public boolean isPageMode() {
    return this == PDP15_PAGE_MODE;
  }

  /** The bits of an instruction that hold its address. */
  public int addressMask() {
    return addressMask;
  }

  /** The number of words in a region. */
  public int regionSize() {
    return addressMask + 1;
  }

  /** The first address of the region that holds {@code address}. */
  public int regionOf(int address) {
    return address & Word.ADDRESS_MASK & ~addressMask;
  }

  /** The address that a memory reference at {@code location} names, before it is followed. */
  public int directAddress(int word, int location) {
    return regionOf(location) | (word & addressMask);
  }

  /** The address after this one: the program counter wraps round within its region. */
  public int next(int address) {
    return directAddress(address + 1, address);
  }

  /** Whether the word is a memory reference that adds the index register to its address. */
  public boolean isIndexed(int word) {
    return isPageMode()
        && word >= Opcodes.DAC
        && Opcodes.refersToMemory(word)
        && (word & Opcodes.INDEXED) != 0;
  }

  /** Whether an indirect reference through this address means 10-17 of bank 0, and counts it up. */
  public boolean isAutoIndex(int address) {
    return (address & addressMask & ~7) == 010;
  }

  /** Whether this processor gives the instruction the meaning that its name says. */
  public boolean has(Instruction instruction) {
    return switch (instruction.name()) {
      case "SEM", "EEM", "LEM", "EMIR", "SKP7" -> !isPdp15();
      // The priority interrupt is an option of both, though only MACRO-15 knows this name.
      case "RPL" -> true;
      default -> isPdp15() || instruction.group() != Instruction.Group.PDP15;
    };
  }
}
