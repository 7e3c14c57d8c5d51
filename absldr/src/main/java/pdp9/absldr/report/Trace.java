package pdp9.absldr.report;

import pdp9.absldr.machine.Observer;
import pdp9.absldr.machine.Processor;
import pdp9.absldr.machine.Registers;
import pdp9.common.isa.Disassembler;
import pdp9.common.word.Octal;

/** A line for each instruction, with the registers as it leaves them. */
public final class Trace implements Observer {
  private final Processor processor;
  private final Labels labels;
  private final Lines lines;

  /** Where the lines go. */
  public interface Lines {
    void add(String line);
  }

  public Trace(Processor processor, Labels labels, Lines lines) {
    this.processor = processor;
    this.labels = labels;
    this.lines = lines;
  }

  @Override
  public void executed(int address, int word, int cycles) {
    Registers after = processor.registers();
    lines.add(
        Octal.address(address)
            + " "
            + (labels.isEmpty() ? "" : Columns.left(labels.place(address), 11))
            + Octal.word(word)
            + "  "
            + Columns.left(Disassembler.text(word, address, labels), 18)
            + Outcome.arithmetic(after));
  }

  @Override
  public void interrupted(int address) {
    lines.add("interrupt before " + labels.described(address));
  }
}
