package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What the user is told: the flags, their places, and the help that goes with them. */
class MessagesTest {
  private static DynamicTest flagged(String flags, String lines) {
    return DynamicTest.dynamicTest(
        flags,
        () -> {
          Assembled program = Assembled.of(lines);
          assertEquals(flags, program.flags());
          String letter = flags.substring(flags.length() - 1);
          assertTrue(
              program.listing().lines().anyMatch(row -> row.startsWith(letter + "   ")),
              program::listing);
        });
  }

  @TestFactory
  List<DynamicTest> eachFlagOfSection54() {
    return List.of(
        flagged("2:A", "L~0|L=1"),
        flagged("1:B", "L~JMP L+20000"),
        flagged("3:B", "~.BLOCK 20000|~0"),
        flagged("3:B", "~.LOC 77777|~0|~0"),
        flagged("1:M 2:M 3:D", "L|L|~L"),
        flagged("1:E", "~LAC 20000"),
        flagged("2:I", "~.ABS|~.ABS"),
        flagged("5:L", "~.IFUND N|N=0|~.ENDC|N=N+1|~LAC (N"),
        flagged("1:N", "~19"),
        flagged("2:P", "~.BLOCK N|L~0|N=2"),
        flagged("3:P", "~.BLOCK N|N=2"),
        flagged("1:Q", "~1+-2"),
        flagged("1:R", "L~L*2"),
        flagged("1:S", "~LAC 5:"),
        flagged("1:U", "~LAC L"),
        flagged("2:W", "~.DEFIN M,A|~A+A|~.ENDM|~M " + "0".repeat(3000)),
        flagged("3:X", "~.DEFIN M|~.ENDM|~LAC M"),
        flagged("1:X", "~M 1|~.DEFIN M,A|~A|~.ENDM"));
  }

  @Test
  void aMessageQuotesItsLineWithACaret() {
    assertEquals(
        """
        t.src:2:6: error: undefined symbol COUTN [U]
            2 |         LAC COUTN
              |             ^~~~~
          note: did you mean COUNT?
        """,
        Assembled.of("COUNT~0|~LAC COUTN").messages());
  }

  @Test
  void aMessageFromAMacroGivesTheChainOfCalls() {
    assertEquals(
        """
        t.src:2:6: error: undefined symbol NOSUCH [U]
            2 |         LAC NOSUCH
              |             ^~~~~~
          note: in the macro INNER, called at t.src:5
          note: in the macro OUTER, called at t.src:7
        """,
        Assembled.of("~.DEFIN INNER,A|~LAC A|~.ENDM|~.DEFIN OUTER,B|~INNER B|~.ENDM|~OUTER NOSUCH")
            .messages());
  }

  @Test
  void aFaultInASystemMacroIsShownAtItsCall() {
    Assembled.of("~0|~.SEEK 1,NAME")
        .says("t.src:2:2: error: undefined symbol NAME", "in the system macro .SEEK");
  }

  @Test
  void aFaultWithNoOperatorStillHasItsColumn() {
    Assembled.of("~0|A~A)A").says("t.src:2:5: error: two relocatable values");
  }

  @Test
  void oneRunReportsEveryErrorInOrder() {
    assertEquals("1:U 1:U 2:N 3:U", Assembled.of("~LAC A-B|~9|~DAC A").flags());
  }

  @Test
  void suggestionsSuitTheField() {
    Assembled.of("~LCA 5").says("did you mean LAC?");
    Assembled.of("~.BLOKC 5").says("did you mean .BLOCK?");
    Assembled.of("~.WRIET").says("did you mean .WRITE?");
    assertFalse(Assembled.of("~DAC LCA").messages().contains("did you mean"));
  }

  @Test
  void deviceInstructionsAreExplainedOrPredefined() {
    Assembled.of("~TLS").says("TLS=700406", "--iots");
    Assembled program =
        Assembled.of(
            "~TLS; KSF; RSB; PSA; CLON|TSF=1|~TSF", AssemblyOptions.Switch.DEVICE_INSTRUCTIONS);
    assertEquals("700406 700301 700144 700204 700044 000001", program.silent().words());
  }

  @Test
  void aPhaseErrorNamesItsCause() {
    Assembled.of("~0|~.BLOCK N|L~0|N=2")
        .says(
            "L was 00001 R in pass 1, but is 00003 R", "N is used at t.src:2 before it is defined");
  }

  private static DynamicTest warns(String text, String lines) {
    return DynamicTest.dynamicTest(
        text,
        () -> {
          Assembled.of(lines).withoutErrors().says("warning: ", text);
          Assembled.of(lines, AssemblyOptions.Switch.NO_WARNINGS).silent();
        });
  }

  @TestFactory
  List<DynamicTest> warnings() {
    return List.of(
        warns("COUNTER2 and COUNTER1 are the same symbol, COUNTE", "COUNTER1~0|~LAC COUNTER2"),
        warns("BUFFERS and BUFFER are the same", "BUFFER=1|BUFFERS=2"),
        warns("the external SUB is used without *", "~.GLOBL SUB|~JMS SUB"),
        warns("a space is hidden", "A~LAC ~A"),
        warns("two tabs leave the address field empty", "A~LAC~~A"),
        warns("only its first six digits", "~1000000"),
        warns("still part of the literal", "~LAC (1)+1"),
        warns("closes no literal", "~LAC 1)"),
        warns("no closing '", "~.ASCII 'OPEN"),
        warns("a space ends the text", "~.ASCII 'A' <15>"),
        warns("in a macro body a / after a space", "~.DEFIN M|~.ASCII /A/|~.ENDM|~M"),
        warns("a space ends the arguments", "~.DEFIN M,A,B|~.ENDM|~M 1, 2"),
        warns("argument 2 of .SEEK is missing", "~.SEEK 1"),
        warns("a label on .LOC is ignored", "L~.LOC 100"),
        warns("counts as 0 in a conditional", "~.IFZER SWITCH|~.ENDC"),
        warns("has no .ENDC", "~.IFZER 0"),
        warns("this .ENDC does nothing", "~.ENDC"),
        warns("the text after .END", "~.END|~1"));
  }

  @Test
  void soundUsesDrawNoWarning() {
    Assembled.of(
            "LONGNAME~LAC longname|~DAC LONGNAME ~/C|~.GLOBL SUB|~JMS* SUB|~LAC (SUB|~.DSA SUB|~CLA~~CLEAR IT")
        .silent();
  }

  @Test
  void aMissingEndIsTracedToItsCause() {
    Assembled.whole(Dialect.MACRO9, "\tHLT\n").says("t.src:1:5: error: missing .END");
    Assembled.whole(Dialect.MACRO9, "").says("t.src: missing .END");
    Assembled.whole(Dialect.MACRO9, ".END\n").says("put a tab before it");
    Assembled.whole(Dialect.MACRO9, "\t.EOT\n").says("ends in .EOT, but no file follows");
    Assembled.of("~.IFZER 1|~.IFZER 0").says("t.src:1:2: error: this conditional has no .ENDC");
    Assembled.of("~.DEFIN M").says("t.src:1:2: error: this .DEFIN has no .ENDM");
    Assembled.of("~.WAIT <1").says("t.src:1:8: error: this < has no >");
  }

  @Test
  void charactersFromAWordProcessorAreNamed() {
    Assembled.of("~.ASCII \u201CHI\u201D").says("t.src:1:9: error: ", "a curly quote");
    Assembled.of("~.ASCII 'IT\u2019S'").says("t.src:1:12: error: ", "a curly quote");
    Assembled.of("A~LAC\u00A0A").says("t.src:1:6: error: ", "a no-break space");
    Assembled.of("\u00A0CLA").says("t.src:1:1: error: ", "a no-break space");
    Assembled.of("~LAW \u20131").says("a typographic dash");
    Assembled.of("LOOP,~CLA").says("no comma or colon");
  }

  @Test
  void aListingIsNotTakenForSource() {
    for (Dialect dialect : List.of(Dialect.MACRO9, Dialect.MACRO15)) {
      Assembled again = Assembled.whole(dialect, Assembled.of(dialect, "A~LAC A").listing());
      assertEquals(
          1, again.says("the file is an assembly listing").assembly().diagnostics().size());
    }
  }
}
