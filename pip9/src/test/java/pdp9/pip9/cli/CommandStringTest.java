package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandStringTest extends Workbench {
  @BeforeEach
  void fill() {
    put("PROG.SRC", "A\t1\n\t.EOT\n");
    put("REST.SRC", "\t.END\n");
  }

  @Test
  void theListingHasPipsForm() {
    assertEquals(
        """
         DIRECTORY LISTING
         1066 FREE BLKS
            2 USER FILES
           10 SYSTEM BLKS
         PROG   SRC     2     1
         REST   SRC     3     1
        """,
        ok("--dt1", "~t", "L TT_DT1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T TT_DT1 REST SRC (A)", "t lp (a)←dta1 rest;src", "T TTA_DT1:REST.SRC"})
  void everySpellingTypes(String command) {
    assertEquals("\t.END\n", ok("--dt1", "~t", command));
  }

  @Test
  void thePunchFeedsTheReader() throws IOException {
    ok("--dt1", "~t", "--pp", "~p", "T PP_DT1 PROG SRC (A)");
    assertArrayEquals(bytes("p"), run("", "--dt1", "~t", "T PP_DT1 PROG SRC (A)").bytes());
    assertEquals(0, bytes("p")[0]);
    ok("--dt1", "~t", "--pr", "~p", "V PR", "T DT1 COPY SRC (AE)_PR");
    assertEquals("A       1\n        .EOT\n", ok("type", "~t:COPY.SRC"));
  }

  @Test
  void commandsRunInTurn() {
    ok(
        "--dt1",
        "~u",
        "--dt2",
        "~t",
        "N DT1",
        "C DT1_DT2",
        "D DT2 PROG SRC,REST SRC",
        "T DT2 ALL SRC (AW)_DT1 PROG SRC,REST SRC",
        "R DT2 ONE SRC_DT2 ALL SRC",
        "V DT2");
    assertEquals(List.of("ONE.SRC"), onTape());
    assertEquals("A\t1\n\t.END\n", ok("type", "~t:ONE.SRC"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | X TT_DT1                 | a command is one of
          2 | L TT                     | needs OUTPUT_INPUT
          2 | L TT_DT2                 | mount one with --dt2
          2 | L TT_DT9                 | there is no device DT9
          2 | T TT_DT1                 | name the files
          2 | T PR_DT1 PROG SRC        | cannot be written
          2 | T TT_DT1 PROG SRC (Q)    | there is no switch Q
          2 | T TT_DT1 PROG SRC (AB)   | only one of
          2 | T TT_DT1 PROG SRC (A     | not closed
          2 | D DT1                    | name the files
          1 | N DT1                    | the tape holds files
          1 | T PP_DT1 PROG SRC (H)    | its mode is ascii
          1 | T DT1_DT1 PROG SRC       | already exists
          """)
  void mistakesAreNamed(int status, String command, String message) throws IOException {
    refused(status, message, "--dt1", "~t", command);
  }
}
