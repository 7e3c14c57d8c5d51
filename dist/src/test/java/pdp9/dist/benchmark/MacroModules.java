package pdp9.dist.benchmark;

import java.util.Random;

/** Modules that are nearly all macro calls, and that fill 32K when they are linked. */
final class MacroModules {
  static final int COUNT = 200;

  /** Each makes five words, so that a module takes about 140 with its data and literals. */
  private static final int CALLS = 24;

  private static final int MACROS = 24;
  private static final int CELLS = 8;
  private static final String[] OPERATIONS = {"TAD", "AND", "XOR", "ADD"};

  private MacroModules() {}

  /** For macro7, which has no relocation, the call of the next module is a plain jump. */
  static String module(int number, int count, boolean forMacro7) {
    Random random = new Random(number);
    String own = "M" + number;
    String next = "M" + (number + 1) % count;
    String comma = forMacro7 ? "," : "";
    StringBuilder text = new StringBuilder("/MODULE\n");
    text.append(forMacro7 ? "100/\n" : "\t.GLOBL " + own + "," + next + "\n");
    for (int macro = 0; macro < MACROS; macro++) {
      text.append(definition(macro, forMacro7));
    }
    text.append(own + comma + "\t0\n");
    for (int call = 0; call < CALLS; call++) {
      text.append("\tOP" + random.nextInt(MACROS));
      for (int argument = 0; argument < 3; argument++) {
        text.append(argument == 0 ? " C" : ",C").append(random.nextInt(CELLS));
      }
      text.append('\n');
    }
    text.append(forMacro7 ? "\tJMS " + own : "\tJMS* " + next).append('\n');
    for (int cell = 0; cell < CELLS; cell++) {
      text.append("C" + cell + comma + "\t" + cell + "\n");
    }
    return text + (forMacro7 ? "START " : "\t.END ") + own + "\n";
  }

  private static String definition(int macro, boolean forMacro7) {
    String body =
        "\tLAC P\n\t" + OPERATIONS[macro % OPERATIONS.length] + " Q\n\tSPA\n\tCMA\n\tDAC R\n";
    return forMacro7
        ? "\tDEFINE OP" + macro + " P Q R <\n" + body + ">\n"
        : "\t.DEFIN OP" + macro + ",P,Q,R\n" + body + "\t.ENDM\n";
  }
}
