package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pdp9.common.diagnostic.Diagnostic;

/**
 * Plain lines take a short way through the assembler. A semicolon after a statement changes nothing
 * but sends it the long way, so the two can be compared.
 */
class PlainLinesTest {
  private static final String[] LABELS = {
    "", "", "", "", "A", "b", "COUNTER1", "ADD", "X", "%L", "E", "M"
  };
  private static final String[] BLANKS = {"\t", "\t", " ", "\t  ", " \t"};
  private static final String[] OPERATIONS = {
    "LAC", "dac*", "JMS", "JMP*", "ADD", "CAL", "CAL*", "CLA", "CLA*", "LAW", "AAC", "LRS", "IOT"
  };
  private static final String[] ADDRESSES = {
    "", "A", "B", "COUNTER2", "ADD", "X", "N", "E", "M", "U", "V"
  };
  private static final String[] OTHERS = {
    "N=5", "N=A", "ADD=3", "\tDAC V#", "\t.GLOBL E", "\t.LOC 20100", "\t.LOC 10100", "\t.REPT 2",
        "\t.LOCAL", "\t.NDLOC",
    "\t.DBREL", "\t.DEFIN M\n\t.ENDM", "\t.DEFIN CLA\n\t.ENDM", "\t.IFDEF A", "\t.ENDC",
        "\t.CBS C,4", "\t.CBE", "\t.ABS", "\tLAC (A", "\tLAC A,X"
  };

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void theShortWayGivesWhatTheLongWayGives(Dialect dialect) {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      List<String> plain = new ArrayList<>();
      List<String> longWay = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        boolean other = random.nextInt(3) == 0;
        String line = other ? pick(OTHERS, random) : statement(random);
        plain.add(line);
        // After the name of a macro, a semicolon does matter.
        longWay.add(other || line.contains("CLA") ? line : line + ";");
      }
      assertEquals(outcome(dialect, longWay), outcome(dialect, plain), String.join("\n", plain));
    }
  }

  private static String statement(Random random) {
    return (pick(LABELS, random)
            + pick(BLANKS, random)
            + pick(OPERATIONS, random)
            + " "
            + pick(ADDRESSES, random))
        .stripTrailing();
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  private static String outcome(Dialect dialect, List<String> lines) {
    Assembled program =
        Assembled.whole(
            dialect,
            String.join("\n", lines) + "\n\t.END\n",
            AssemblyOptions.Switch.CROSS_REFERENCE);
    StringBuilder all = new StringBuilder(program.listing().replace(";", ""));
    for (Diagnostic message : program.assembly().diagnostics()) {
      all.append(message.place() == null ? 0 : message.place().line())
          .append(message.message())
          .append(message.notes());
    }
    return all + Arrays.toString(program.binary());
  }
}
