package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.diagnostic.BadInputException;
import pdp9.pip9.Segments;
import pdp9.pip9.Spacing;

/** Where it says so, the expected text is what DOS-15's PIP typed. */
class SourceTextTest extends Workbench {
  private static final String SAMPLE = "A\tB\tC\nLONGLABEL1\tX\n\nA        B  C D   \n";

  @Test
  void spacingIsAsDecsPipLeavesIt() {
    put("T", SAMPLE);
    assertEquals(
        "A       B       C\nLONGLABEL1      X\n\nA        B  C D   \n",
        ok("type", "--expand-tabs", "~t:T"));
    assertEquals("A\tB\tC\nLONGLABEL1\tX\n\nA\t B  C D\n", ok("type", "--make-tabs", "~t:T"));
    assertEquals("A\tB\tC\nLONGLABEL1\tX\n\nA        B  C D\n", ok("type", "--trim", "~t:T"));
  }

  @Test
  void makingTabsMovesNoCharacter() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    random
        .ints(5000, 0, 7)
        .forEach(pick -> text.append(List.of(" ", " ", "   ", "\t", "A", "B", "C\n").get(pick)));
    String source = text + "Z\n";
    assertEquals(
        Spacing.EXPAND_TABS.apply("", source),
        Spacing.EXPAND_TABS.apply("", Spacing.MAKE_TABS.apply("", source)));
  }

  @Test
  void segmentsOnPaperTapeJoinToTheSource() throws IOException {
    String source = "A\t1\n\t2\n\n\t3\n/ .EOT\n\t.END A\n";
    write("prog.src", source);
    ok("split", "--parts", "3", "--punch", "~prog.src", "~tapes");
    assertEquals(List.of("prog1.ptp", "prog2.ptp", "prog3.ptp"), names("tapes"));
    assertEquals("\n\t3\n\t.EOT\n", ok("type", "~tapes/prog2.ptp"));
    assertEquals(source, ok("join", "~tapes/*.ptp", "-"));
  }

  @Test
  void segmentsOnADectapeGetNamesThatFit() throws IOException {
    write("program.src", "\t0\n".repeat(9) + "\t.END\n");
    ok("split", "--lines", "1", "~program.src", "~t:");
    assertEquals("PROG01.SRC", onTape().get(0));
    assertEquals(text("program.src"), ok("join", "~t:PROG*", "-"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t.DEFIN M\n\t.IFDEF X\n\t1\n\t.ENDC\n\t.ENDM\n",
        "X=1;\t.ifzer X\n\t1\n\t.endc\n",
        "\t.REPT 3\n/ COMMENT\n\t1\n",
        "\tM A,$\n\tB\n",
        "\tM <A\n\tB>,$\nC\n"
      })
  void noCutFallsInsideAConstruct(String construct) {
    assertEquals(
        List.of(construct + "\t.EOT\n", "\t.END\nJUNK\n"),
        Segments.split(construct + "\t.END\nJUNK\n", 1));
  }

  @Test
  void joiningKeepsWhatSharesALineWithAnEnding() {
    assertEquals(
        "\t1\n\t.ASCII ';\t.EOT '\n\t.END\n",
        Segments.join(List.of("\t1;\t.EOT\n", "L\t.END L\n", "\t.ASCII ';\t.EOT '\n\t.END\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "A\t.ASCII 'A' ;\t.END|A\t.ASCII 'A' ",
        "\t.SIXBT /A B/<1>;C; ; .eot|\t.SIXBT /A B/<1>;C; ",
        "\tLAC A/2;\t.END|\tLAC A/2",
        "\tM <A; /B>; .END|\tM <A; /B>",
        "\t1;\t.E\177ND GO\t/DONE|\t1",
        "\t1 /; .END|\t1 /; .END",
        "\t.TITLE A; .END|\t.TITLE A; .END",
        "\t.ENDC|\t.ENDC"
      })
  void anEndingIsFoundWhereTheAssemblerFindsIt(String line, String kept) {
    assertEquals(kept + "\n\t.END\n", Segments.join(List.of(line + "\n", "\t.END\n")));
  }

  @Test
  void anEndingInAMacrosArgumentsIsRefused() {
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () -> Segments.join(List.of("\t1\n\tM <\t.END>\n", "\t.END\n")));
    assertTrue(
        refusal.diagnostic().message().startsWith("segment 1, line 2: a macro is given .END"));
  }
}
