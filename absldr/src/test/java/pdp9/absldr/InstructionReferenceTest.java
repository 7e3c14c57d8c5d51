package pdp9.absldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Processor;
import pdp9.absldr.machine.Registers;
import pdp9.absldr.machine.Teletype;
import pdp9.common.isa.Cpu;
import pdp9.common.isa.Instruction;
import pdp9.common.isa.Instructions;
import pdp9.common.isa.Opcodes;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** Holds the tables of docs/instructions.md to the assembler's names and the machine's cycles. */
class InstructionReferenceTest {
  private static final int HERE = 0100;
  private static final int OPERAND = 0200;

  private record Row(Instruction instruction, String code, String cycles, String processor) {}

  @Test
  void everyNameIsThereOnceWithItsCode() throws IOException {
    assertEquals(
        Instructions.all().stream()
            .map(it -> it.name() + " " + Octal.word(it.value()))
            .sorted()
            .toList(),
        rows().stream().map(row -> row.instruction().name() + " " + row.code()).sorted().toList());
  }

  @Test
  void eachNamesItsProcessors() throws IOException {
    for (Row row : rows()) {
      boolean nine = Cpu.PDP9.has(row.instruction());
      boolean fifteen = Cpu.PDP15_BANK_MODE.has(row.instruction());
      assertEquals(
          nine && fifteen ? "Both" : nine ? "PDP-9" : "PDP-15", row.processor(), row::toString);
    }
  }

  @Test
  void eachTakesItsCyclesOnEveryProcessorThatHasIt() throws IOException {
    for (Row row : rows()) {
      for (Cpu cpu : Cpu.values()) {
        if (cpu.has(row.instruction())) {
          checkCycles(row, cpu);
        }
      }
    }
  }

  private static void checkCycles(Row row, Cpu cpu) {
    int code = row.instruction().value();
    if (row.cycles().equals("2 + 0.4n")) {
      boolean normalizes = row.instruction().name().startsWith("NORM");
      for (int n = 1; n <= 16; n++) {
        long cycles = normalizes ? cycles(cpu, code, 0200000 >> n) : cycles(cpu, code + n, 1);
        assertEquals(2 + Math.ceil(4 * n / 10.0), (double) cycles, row + ", n = " + n);
      }
      return;
    }
    // The subject of the XCT is a CAL, like any small number.
    int expected = row.cycles().equals("1 + Y's") ? 1 + 2 : Integer.parseInt(row.cycles());
    int word = Opcodes.refersToMemory(code) ? code | OPERAND : code;
    assertEquals(expected, cycles(cpu, word, 1), row::toString);
  }

  @Test
  void eachFormOfAddressTakesItsCycles() throws IOException {
    for (String[] cells : table("| Form | Y is at | More cycles |")) {
      String form = cells[0].split("`", -1)[1];
      int word =
          Opcodes.LAC
              | (form.contains("*") ? Opcodes.INDIRECT : 0)
              | (form.contains(",X") ? Opcodes.INDEXED : 0)
              | (form.endsWith("10") ? 010 : OPERAND);
      assertEquals(2 + Integer.parseInt(cells[2]), cycles(Cpu.PDP15_PAGE_MODE, word, 0), form);
    }
  }

  @Test
  void combinedOperatesGiveWhatIsShown() throws IOException {
    for (String[] cells : table("| Instruction | L and AC before | L and AC after | Skips |")) {
      int word = 0;
      for (String name : cells[0].replace("`", "").split("!", -1)) {
        word |= Instructions.named(name).value();
      }
      int linkAndAc = Integer.parseInt(cells[1].replace(" ", ""), 8);
      Registers after = execute(Cpu.PDP9, word, linkAndAc).registers();
      assertEquals(cells[2], after.link() + " " + Octal.word(after.ac()), cells[0]);
      assertEquals(cells[3], after.pc() == HERE + 2 ? "Yes" : "No", cells[0]);
    }
  }

  private static long cycles(Cpu cpu, int word, int ac) {
    return execute(cpu, word, ac).cycles();
  }

  private static Processor execute(Cpu cpu, int word, int linkAndAc) {
    var teletype =
        new Teletype(InputStream.nullInputStream(), OutputStream.nullOutputStream(), false);
    Machine machine = new Machine(Word.BANK_SIZE, teletype, cpu);
    Processor processor = machine.processor();
    processor.write(HERE, word);
    processor.write(HERE + 1, 7);
    processor.setRegisters(
        new Registers(HERE, linkAndAc, linkAndAc >> 18, 0, 0, !cpu.isPageMode()));
    machine.run(1, Machine.NO_STOP);
    return processor;
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String[] cells : table("| Name | Code |")) {
      for (String name : cells[0].replace("`", "").split(", ", -1)) {
        rows.add(new Row(Instructions.named(name), cells[1], cells[3], cells[4]));
      }
    }
    return rows;
  }

  /** The cells of each row, in all the tables whose heading starts so. */
  private static List<String[]> table(String heading) throws IOException {
    List<String[]> rows = new ArrayList<>();
    boolean inside = false;
    for (String line :
        Files.readAllLines(
            Path.of(System.getProperty("checkout", "..")).resolve("docs/instructions.md"))) {
      if (inside && line.startsWith("|") && !line.startsWith("| ---")) {
        rows.add(line.substring(2, line.length() - 2).split(" \\| ", -1));
      }
      inside = line.startsWith(heading) || (inside && line.startsWith("|"));
    }
    assertFalse(rows.isEmpty(), heading);
    return rows;
  }
}
