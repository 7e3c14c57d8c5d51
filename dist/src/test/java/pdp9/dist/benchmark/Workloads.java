package pdp9.dist.benchmark;

import java.util.Random;
import java.util.function.IntFunction;

/** The sources that the benchmark assembles. */
final class Workloads {
  /** 250 million instructions, to within 0.01%: five in each of 400 x 125,000 turns. */
  static final String LOOP =
      """
      \t.ABS
      \t.LOC 100
      \t.DEC
      GO\tLAC (-125000)
      \tDAC INNER
      TURN\tLAC SUM
      \tTAD INNER
      \tDAC SUM
      \tISZ INNER
      \tJMP TURN
      \tISZ OUTER
      \tJMP GO
      \tHLT
      OUTER\t-400
      INNER\t0
      SUM\t0
      \t.END GO
      """;

  /**
   * As many again, of more kinds: twenty in each of 100 x 125,000 turns, whichever way it skips.
   */
  static final String MIXED_LOOP =
      """
      \t.ABS
      \t.LOC 100
      \t.DEC
      GO\tLAC (-125000)
      \tDAC INNER
      TURN\tLAC INNER
      \tAND (63)
      \tTAD (TABLE)
      \tDAC ENTRY
      \tLAC* ENTRY
      \tJMS STIR
      \tDAC* ENTRY
      \tSAD SUM
      \tSKP
      \tDAC SUM
      \tSPA!CLL
      \tSKP
      \tCMA
      \tDZM ENTRY
      \tISZ INNER
      \tJMP TURN
      \tISZ OUTER
      \tJMP GO
      \tHLT
      STIR\t0
      \tXOR INNER
      \tRCL
      \tADD SUM
      \tRTR
      \tAND (131071)
      \tJMP* STIR
      OUTER\t-100
      INNER\t0
      SUM\t0
      ENTRY\t0
      TABLE\t.BLOCK 64
      \t.END GO
      """;

  private static final String[] REFERENCES = {
    "LAC", "DAC", "TAD", "AND", "XOR", "ISZ", "SAD", "JMP", "JMS", "DZM"
  };
  private static final String[] OPERATES = {"CLA", "CMA", "SZA", "SNA", "SPA", "SMA", "RAL", "RAR"};
  private static final int MODULE_LINES = 1500;
  private static final int LINES_TO_A_LABEL = 5;

  private Workloads() {}

  /** The same instructions for a seed, in MACRO-9's syntax or in macro7's. */
  static String module(int seed, boolean forMacro7) {
    Random random = new Random(seed);
    int instructions = MODULE_LINES - 3;
    StringBuilder text =
        new StringBuilder(forMacro7 ? "/MODULE\n100/\n" : "/MODULE\n\t.TITLE MODULE\n");
    for (int line = 0; line < instructions; line++) {
      if (line % LINES_TO_A_LABEL == 0) {
        text.append('L').append(line / LINES_TO_A_LABEL).append(forMacro7 ? "," : "");
      }
      text.append('\t');
      if (random.nextInt(4) == 0) {
        text.append(OPERATES[random.nextInt(OPERATES.length)]);
      } else {
        text.append(REFERENCES[random.nextInt(REFERENCES.length)]);
        text.append(random.nextInt(8) > 0 ? "" : forMacro7 ? " I" : "*");
        text.append(" L").append(random.nextInt(instructions / LINES_TO_A_LABEL));
      }
      text.append(random.nextBoolean() ? "\t/WHAT THIS LINE IS FOR\n" : "\n");
    }
    return text.append(forMacro7 ? "START L0\n" : "\t.END L0\n").toString();
  }

  static String lines(int count) {
    return program("", count, i -> "\tLAC GO+" + (i & 7) + "\t/WHAT THIS LINE IS FOR\n");
  }

  static String symbols(int count) {
    return program("", count, i -> name(i) + "\tLAC " + name(i ^ 1) + "\n");
  }

  /** A program and its literals share one bank, which bounds the count. */
  static String literals(int count) {
    return program("", count, i -> "\tLAC (" + Integer.toOctalString(i) + ")\n");
  }

  static String macroCalls(int count) {
    String definition = "\t.DEFIN MOVE,FROM,TO\n\tLAC FROM\n\tDAC TO\n\t.ENDM\n";
    return program(definition, count, i -> "\tMOVE GO,GO+" + (i & 7) + "\n");
  }

  /** Each unit needs the one before it, which is the worst order for a library. */
  static String libraryUnit(int number) {
    String globals = name(number) + (number > 0 ? "," + name(number - 1) : "");
    return "\t.TITLE "
        + name(number)
        + "\n\t.GLOBL "
        + globals
        + "\n"
        + name(number)
        + "\t0\n\t.END\n";
  }

  private static String program(String definitions, int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder("\t.ABS\n" + definitions + "\t.LOC 77\nGO\tHLT\n");
    for (int i = 0; i < count; i++) {
      text.append(i % 4000 == 0 ? "\t.LOC 100\n" : "").append(line.apply(i));
    }
    return text.append("\t.END GO\n").toString();
  }

  private static String name(int number) {
    return String.format("Q%05d", number);
  }

  /** So many labels, all on one word. */
  static String labels(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append('L').append(i).append("\t.BLOCK 0\n");
    }
    return text + "\tHLT\n\t.END\n";
  }
}
