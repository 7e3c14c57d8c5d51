package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake gives one message, however many lines it spoils. */
class OneMessageTest {
  private static final String MOVE = "~.DEFIN MOVE,A,B|~LAC A|~DAC B|~.ENDM|";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        MOVE + "~MVOE <(1>,V# => 5:U => did you mean MOVE?",
        MOVE + "~MVOE <A;B>,'TEXT' => 5:U => did you mean MOVE?",
        "~.WRTE -3,2,LINE,34|LINE~0 => 1:U => did you mean .WRITE?",
        "~.DEFIN CELL,N|N~0|~.ENDM|~LAC SUM|~CEL SUM|~DAC SUM => 5:U => affects t.src:4, t.src:6",
        "~.DEFN M,A|~LAC A|~.ENDM|~M 5 => 1:U => did you mean .DEFIN?",
        "~.MACRO M,A|~LAC A|~.ENDM|~M 5 => 1:U => MACRO-9 calls this .DEFIN",
        "~LAC COUNT|~DAC COUNT|~ISZ COUNT|COUTN~0 => 1:U => affects t.src:2, t.src:3",
        "~JMP A|A~0|A~0|~JMP A => 3:M => the first definition, at t.src:2",
        "~.BLOCK N|A~0|B~0|C~LAC (C|N=2 => 2:P => N is used at t.src:1 before it is defined",
        "~0|~.BLOCK SIZE|A~0|B~0 => 2:U => affects t.src:3, t.src:4",
        "~.DEFIN M|~LAC 8|~.ENDM|~M|~M|~M => 2:N => affects t.src:5, t.src:6",
        "~.DEFIN M|~LAC (1)+1|~.ENDM|~M|~M => 2:parenthesis => affects t.src:5",
        "~LAC 'A' => 1:S => illegal character",
        "~0| LOOP LAC A|~JMP LOOP|A~0 => 2:U => it must start in the first column",
        "~LAC I P|P~0 => 1:U => as in LAC* A",
        "~.INCLUDE \"defs.mac\" => 1:U => with -m FILE",
        "L~.WRITE -3,2,L => 1:Q => it is called as .WRITE SLOT,MODE,BUFFER,COUNT",
        "L~.WRITE -3, 2,L,34 => 1:Q => in the call, a space ends the arguments",
        "~CLA ; clear the AC => 1:U => a comment starts with /",
        "#include <defs> => 1:S => with -m FILE",
        "~JMS* PRINT => 1:U => declare it with .GLOBL PRINT",
        "~JMS PRINT => 1:U => .GLOBL PRINT, and call it with JMS*"
      })
  void itSaysWhereAndWhy(String source, String told, String says) {
    assertEquals(told, Assembled.of(source).says(says).told());
  }

  @Test
  void theListingStillFlagsEveryLine() {
    assertEquals(
        "600001:D 000000:M 000000:M 600001:D", Assembled.of("~JMP A|A~0|A~0|~JMP A").words());
  }

  @Test
  void separateMistakesKeepTheirMessages() {
    assertEquals(
        "1:U 1:U 2:S 2:U 3:U 3:N 4:U 5:U",
        Assembled.of("~LAC A+B|GO:~LAC C|~LCA D; 9|~DAC D|~FOO").told());
    assertEquals("2:M 3:M", Assembled.of("A~0|A~0|A~0").told());
  }

  @Test
  void aPseudoOpWithNoSpaceAfterItIsOneMistake() {
    assertEquals("1:U", Assembled.of("~.ASCII/TEXT/").says("put a space or a tab after").told());
    assertEquals("1:U", Assembled.of("~.DEFIN,M|~1|~.ENDM|~M").told());
  }

  @Test
  void aProgramThatBreaksOffIsNotBlamedForWhatItLacks() {
    assertEquals(
        1,
        Assembled.of("~JMP A|~JMP B|~.DEFIN M|A~0|B~0")
            .says("has no .ENDM", "affects t.src:1, t.src:2")
            .assembly()
            .diagnostics()
            .size());
    assertEquals(
        1,
        Assembled.whole(Dialect.MACRO9, Assembled.text("~JMP A|~JMP B|~.EOT"))
            .says("no file follows it")
            .assembly()
            .diagnostics()
            .size());
  }

  @Test
  void manyPlacesAreCounted() {
    Assembled.of("~TLS|".repeat(30) + "~HLT").says("t.src:8, t.src:9 and 21 more\n");
  }

  @Test
  void anAbsoluteProgramHasNoGlobalsToSuggest() {
    assertFalse(Assembled.of("~.ABS|~JMS* PRINT").messages().contains(".GLOBL"));
  }
}
