package pdp9.objdump9.code;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.internal.monitor.MonitorCall;
import pdp9.common.isa.Disassembler;
import pdp9.common.word.Word;

/**
 * Tells instructions from Monitor calls, text and numbers: first by following the flow of control,
 * then by the look of what it did not reach. A wrong guess changes how a word is written, never its
 * value.
 */
final class Flow {
  private static final int CALLS_IN_A_ROW = 8;

  private final Core core;
  private final TextFinder text;
  private final ArrayDeque<Integer> pending = new ArrayDeque<>();

  private Flow(Core core) {
    this.core = core;
    this.text = new TextFinder(core);
  }

  static void trace(Core core) {
    new Flow(core).classify();
  }

  private void classify() {
    // A unit that has no start address says 0 as well, so that is believed only later.
    Program program = core.program;
    boolean doubtful =
        program.start() == (program.form() == Program.Form.RELOCATABLE ? 0 : Program.NO_START);
    if (!doubtful) {
      follow(program.start());
    }
    for (Cell cell : core.loaded) {
      StoredWord word = cell.word;
      if (word != null && word.relocation() == Relocation.VECTOR) {
        pointAt(word);
      } else if (word != null && word.relocation() == Relocation.INSTRUCTION) {
        follow(cell.address);
      }
    }
    if (doubtful && !core.loaded.isEmpty() && couldStart(core.loaded.get(0))) {
      follow(core.loaded.get(0).address);
    }
    for (Cell cell : core.loaded) {
      if (looksLikeCall(cell)) {
        follow(cell.address);
      }
    }
    text.findAll();
    for (Cell cell : core.loaded) {
      if (looksLikeCode(cell)) {
        follow(cell.address);
      }
    }
  }

  private boolean couldStart(Cell first) {
    Cell second = core.after(first);
    return !first.isOperand()
        && (isLikelyInstruction(first)
            || (second != null && !second.isOperand() && CallRecognizer.at(core, first) != null));
  }

  private void follow(int address) {
    pending.add(address);
    while (!pending.isEmpty()) {
      Cell cell = core.stored.get(pending.removeLast());
      if (cell != null && cell.isFree() && cell.word != null) {
        step(cell, cell.word);
      }
    }
  }

  private void step(Cell cell, StoredWord word) {
    Group.Call call = CallRecognizer.at(core, cell);
    if (call != null) {
      enter(call);
      return;
    }
    int value = word.value();
    boolean fixed = word.relocation() == Relocation.NONE;
    if (word.relocation() == Relocation.VECTOR || (fixed && Opcode.of(value) == Opcode.CAL)) {
      if (cell.written) {
        // The program puts an instruction here before it arrives.
        pending.add(cell.address + 1);
      }
      return;
    }
    cell.executed = true;
    if (Opcode.refersToMemory(value)) {
      touch(core.stored.get(Core.operandOf(word)), value);
    }
    if (Opcode.maySkip(value) || Opcode.takesNextWord(value)) {
      pending.add(cell.address + 2);
    }
    if (Opcode.of(value) == Opcode.JMS) {
      returnTo(core.after(cell));
    } else if (Opcode.takesNextWord(value)) {
      Cell operand = core.after(cell);
      if (operand != null) {
        operand.read = true;
      }
    } else if (Opcode.of(value) != Opcode.JMP && value != Opcode.HLT) {
      pending.add(cell.address + 1);
    }
  }

  /** Goes on after a subroutine call, past the arguments that follow it. */
  private void returnTo(@Nullable Cell first) {
    Cell cell = first;
    while (cell != null && isArgument(cell)) {
      cell = core.after(cell);
    }
    if (cell != null && !text.startsAt(cell)) {
      pending.add(cell.address);
    }
  }

  private boolean isArgument(Cell cell) {
    StoredWord word = cell.word;
    if (word == null || word.relocation() != Relocation.NONE) {
      return word != null && word.relocation() == Relocation.VECTOR;
    }
    return Opcode.of(word.value()) == Opcode.CAL && CallRecognizer.at(core, cell) == null;
  }

  private void touch(@Nullable Cell operand, int instruction) {
    if (operand == null) {
      return;
    }
    int opcode = Opcode.of(instruction);
    if (Opcode.isIndirect(instruction)) {
      operand.pointer = true;
      Cell pointee = operand.word == null ? null : pointAt(operand.word);
      if (pointee != null && (opcode == Opcode.JMP || opcode == Opcode.JMS)) {
        touch(pointee, opcode);
      }
    } else if (opcode == Opcode.JMP) {
      operand.jumpedTo = true;
      pending.add(operand.address);
    } else if (opcode == Opcode.JMS) {
      operand.called = true;
      operand.written = true;
      pending.add(operand.address + 1);
    } else if (Opcode.writes(instruction)) {
      operand.written = true;
    } else {
      operand.read = true;
      operand.borrowed |= opcode == Opcode.XCT;
    }
  }

  private @Nullable Cell pointAt(StoredWord pointer) {
    Cell pointee = core.stored.get(core.pointeeOf(pointer));
    if (pointee != null) {
      pointee.pointedAt = true;
    }
    return pointee;
  }

  private void enter(Group.Call call) {
    Core.gather(call);
    MonitorCall macro = call.macro();
    List<Cell> cells = call.cells();
    for (int at = 0; at < cells.size(); at++) {
      StoredWord word = cells.get(at).word;
      Cell argument = word != null && macro.holdsAddress(at) ? pointAt(word) : null;
      if (argument == null) {
        continue;
      }
      if (macro == MonitorCall.WAITR) {
        touch(argument, Opcode.JMP);
      } else if (macro == MonitorCall.TIMER) {
        touch(argument, Opcode.JMS);
      } else if (macro.fileNameWords() > 0) {
        text.expectFileName(argument, macro.fileNameWords());
      }
    }
    if (macro.returns()) {
      pending.add(cells.get(0).address + cells.size());
    }
  }

  /** Two small numbers may be a table, so a call needs an address or code after it as well. */
  private boolean looksLikeCall(Cell cell) {
    Cell next = cell;
    for (int calls = 0; next != null && calls < CALLS_IN_A_ROW; calls++) {
      Group.Call call = next.isOperand() ? null : CallRecognizer.at(core, next);
      if (call == null || call.cells().get(1).isOperand()) {
        return calls > 0 && (next.executed || next.group != null || looksLikeCode(next));
      }
      if (namesAddress(call)
          || (call.macro() == MonitorCall.EXIT && (calls > 0 || followsCode(cell)))) {
        return true;
      }
      next = core.after(call.cells().get(call.cells().size() - 1));
    }
    return false;
  }

  private boolean namesAddress(Group.Call call) {
    for (int at = 0; at < call.cells().size(); at++) {
      StoredWord word = call.cells().get(at).word;
      if (word != null && call.macro().holdsAddress(at) && core.pointeeOf(word) != Core.NOWHERE) {
        return true;
      }
    }
    return false;
  }

  private boolean followsCode(Cell cell) {
    Cell before = core.stored.get(cell.address - 1);
    return before != null && (before.executed || before.group instanceof Group.Call);
  }

  private boolean looksLikeCode(Cell cell) {
    if (!cell.isFree() || cell.isOperand() || !isLikelyInstruction(cell)) {
      return false;
    }
    int value = cell.constant();
    if (Opcode.of(value) == Opcode.JMP
        || !Opcode.refersToMemory(value)
        || agreesWithOperand(cell)) {
      return true;
    }
    Cell next = core.after(cell);
    return next != null && (next.executed || isLikelyInstruction(next));
  }

  /** Whether code that is known uses the word's operand in the same way as it would. */
  private boolean agreesWithOperand(Cell cell) {
    Cell operand = cell.word == null ? null : core.stored.get(Core.operandOf(cell.word));
    if (operand == null) {
      return false;
    }
    if (Opcode.isIndirect(cell.constant())) {
      return operand.pointer;
    }
    return Opcode.of(cell.constant()) == Opcode.JMS
        ? operand.called
        : operand.isOperand() && followsCode(cell);
  }

  private boolean isLikelyInstruction(Cell cell) {
    int value = cell.constant();
    if (cell.word == null || value < Opcode.DAC) {
      return false;
    }
    if (value >= Opcode.LAW) {
      Cell next = core.after(cell);
      return next != null && (next.executed || Opcode.of(next.constant()) == Opcode.DAC);
    }
    if (!Opcode.refersToMemory(value)) {
      return Disassembler.decode(value).usual();
    }
    int inBank = value & Word.IN_BANK_MASK;
    if (!cell.absolute) {
      // Relocatable code reaches only the auto-index registers and the Monitor by number.
      return inBank >= 010 && inBank < 0200 && Opcode.isIndirect(value);
    }
    return inBank != 0 && (inBank < 020 || core.at(Core.operandOf(cell.word)) != null);
  }
}
