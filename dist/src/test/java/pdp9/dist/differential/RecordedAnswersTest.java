package pdp9.dist.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Compares {@code macro9 --dialect macro15} with V7A's recorded answers; needs no kits. */
class RecordedAnswersTest {
  private static final Map<String, String> GENERATED = Programs.recorded();

  @TestFactory
  Stream<DynamicTest> smallCases() throws IOException {
    return Programs.cases(Programs.CASES).entrySet().stream()
        .map(
            source ->
                DynamicTest.dynamicTest(
                    source.getKey(),
                    () ->
                        assertEquals(
                            Files.readString(Programs.CASES.resolve(source.getKey() + ".v7a")),
                            Macro9.answer(source.getValue()))));
  }

  @Test
  void blockWithoutACountIsFlaggedWithoutV7asPhaseError() throws IOException {
    String source = Programs.cases(Programs.UNFOLLOWED).get("block-without-count");
    String ours = Macro9.answer(source);
    assertEquals("flagged 4\n", ours);
    assertTrue(unfollowed("block-without-count").startsWith("flagged 4 "));
  }

  @Test
  void aTrailingSpaceIsNoPartOfUnclosedText() throws IOException {
    String source = Programs.cases(Programs.UNFOLLOWED).get("unclosed-text-space");
    assertNotEquals(unfollowed("unclosed-text-space"), Macro9.answer(source));
    assertEquals(
        Files.readString(Programs.CASES.resolve("unclosed-text.v7a")), Macro9.answer(source));
  }

  private static String unfollowed(String name) throws IOException {
    return Files.readString(Programs.UNFOLLOWED.resolve(name + ".v7a"));
  }

  @Test
  void generatedPrograms() throws IOException {
    List<String> rows = Files.readAllLines(Programs.GENERATED);
    assertEquals(GENERATED.size(), rows.size());
    Iterator<String> recorded = rows.iterator();
    List<String> differing = new ArrayList<>();
    GENERATED.forEach(
        (name, source) -> {
          String row = recorded.next();
          assertTrue(
              row.startsWith(name + " " + Programs.digest(source) + " "),
              "the generator has changed, so record again: see docs/differential-testing.md");
          if (!row.equals(Programs.row(name, source, Macro9.answer(source)))) {
            differing.add(name);
          }
        });
    assertEquals(List.of(), differing, "docs/differential-testing.md says how to see why");
  }

  /** A flagged program's words are not compared, so a flag here would hide them. */
  @Test
  void v7aFlaggedNoValidProgram() throws IOException {
    for (String row : Files.readAllLines(Programs.GENERATED)) {
      assertFalse(row.startsWith("valid") && row.contains("flagged"), row);
    }
  }

  @Test
  void theValidProgramsUseEveryPseudoOpAndInstruction() {
    StringBuilder text = new StringBuilder();
    GENERATED.forEach((name, source) -> text.append(name.startsWith("valid") ? source : ""));
    var words = Set.copyOf(List.of(text.toString().split("[^A-Z0-9.%]+")));
    String wanted =
        ".ABS .ABSP NLD .ASCII .BLOCK .CBD .DBREL .DEC .DEFIN .DSA .EBREL .EJECT .END .ENDC .ENDM"
            + " .ETC .FULL .FULLP .GLOBL .IFDEF .IFUND .IFPNZ .IFNEG .IFZER .IFPOZ .IFNOZ .IFNZR"
            + " .IODEV .LOC .LOCAL .NDLOC .LST .NOLST .LTORG .OCT .REPT .SIXBT .SIZE .TITLE"
            + " .INIT .DLETE .RENAM .FSTAT .SEEK .ENTER .CLEAR .CLOSE .MTAPE .READ .WRITE .WAIT"
            + " .WAITR .TRAN .TIMER .EXIT .OVRLA .RAND .RTRAN .USER .GTBUF .GVBUF "
            + Instructions.ALL.replace(" SEM EEM LEM", "");
    assertEquals(List.of(), Stream.of(wanted.split(" ")).filter(w -> !words.contains(w)).toList());
  }
}
