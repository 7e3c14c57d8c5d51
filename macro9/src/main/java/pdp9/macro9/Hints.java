package pdp9.macro9;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Spelling;
import pdp9.common.isa.Instruction;
import pdp9.common.isa.Instructions;
import pdp9.common.word.Octal;

/** Says what an undefined symbol was probably meant to be. */
final class Hints {
  /** Names compared in all, which keeps a file of nothing but errors quick. */
  private static final int SPELLING_BUDGET = 3_000_000;

  private final Program program;
  private final Map<Long, String[]> given = new HashMap<>();
  private final Map<Boolean, List<String>> candidates = new HashMap<>();
  private int compared;

  Hints(Program program) {
    this.program = program;
  }

  static String onlyInMacro15(String feature) {
    return "only MACRO-15 has " + feature + "; assemble with --dialect macro15";
  }

  /** The notes for an undefined symbol: one, or none. */
  String[] forUndefined(Symbol symbol, boolean operationField) {
    long key = operationField ? -symbol.key : symbol.key;
    String[] notes = given.get(key);
    if (notes == null) {
      String note = knownElsewhere(symbol, operationField);
      if (note == null) {
        note = misspelling(symbol.name(), operationField);
      }
      notes = note == null ? new String[0] : new String[] {note};
      given.put(key, notes);
    }
    return notes;
  }

  private @Nullable String knownElsewhere(Symbol symbol, boolean operationField) {
    String name = symbol.name();
    if (symbol.pseudoOp == PseudoOp.ENDM || symbol.pseudoOp == PseudoOp.ETC) {
      return name + " belongs in a macro definition, and no .DEFIN is open here";
    }
    if (symbol.pseudoOp != null || SystemMacros.find(symbol.key, program.dialect) != null) {
      return name + " must stand alone in the operation field";
    }
    if (symbol.instruction != null) {
      return name + " is an instruction only in the operation field, and this is the address field";
    }
    Instruction instruction = Instructions.named(name);
    if (instruction != null && instruction.group() == Instruction.Group.DEVICE) {
      return "device instructions are not built in: write "
          + name
          + "="
          + Octal.word(instruction.value())
          + ", or assemble with --iots";
    }
    if (instruction != null && operationField) {
      return program.dialect.knows(PseudoOp.ABSP)
          ? "MACRO-15 lacks this instruction: write " + name + "=" + Octal.word(instruction.value())
          : onlyInMacro15(name);
    }
    if (symbol.key == Expressions.INDEX_REGISTER) {
      return onlyInMacro15("the index register X");
    }
    if (SystemMacros.find(symbol.key, Dialect.MACRO9) != null) {
      return "only MACRO-9 has " + name + "; assemble with --dialect macro9";
    }
    for (PseudoOp op : PseudoOp.values()) {
      if (name.startsWith(".") && op.spelling().equals(name)) {
        return onlyInMacro15(name);
      }
    }
    return SystemMacros.find(symbol.key, Dialect.MACRO15) == null ? null : onlyInMacro15(name);
  }

  private @Nullable String misspelling(String name, boolean operationField) {
    List<String> names = candidates.get(operationField);
    if (names == null) {
      names = program.symbols.definedNames(operationField);
      if (operationField) {
        names.addAll(SystemMacros.names(program.dialect));
      }
      candidates.put(operationField, names);
    }
    if (compared > SPELLING_BUDGET) {
      return null;
    }
    compared += names.size();
    String nearest = Spelling.nearest(name, names);
    return nearest == null ? null : "did you mean " + nearest + "?";
  }
}
