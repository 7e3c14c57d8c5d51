package pdp9.dist.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Compares our assembler with the recorded answers of DEC's; needs no kits. */
class RecordedAnswersTest {
  @TestFactory
  List<DynamicTest> smallCases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Judge judge : Programs.judges()) {
      for (var source : Programs.cases(Programs.CASES).entrySet()) {
        if (judge == Judge.XVM && source.getValue().contains(".ETC")) {
          continue; // Departure.ETC_IN_XVM
        }
        String name = source.getKey() + judge.extension();
        String recorded = Files.readString(Programs.CASES.resolve(name));
        tests.add(
            DynamicTest.dynamicTest(
                name,
                () ->
                    assertEquals(
                        recorded, Macro9.assemble(judge, source.getValue()).answer(), name)));
      }
    }
    return tests;
  }

  /** A departure that no longer differs from any judge would only hide other differences. */
  @Test
  void eachDepartureHasAnExampleThatDiffers() throws IOException {
    Map<String, String> examples = Programs.cases(Programs.DEPARTURES);
    assertEquals(Departure.values().length, examples.size());
    for (Departure departure : Departure.values()) {
      String name = departure.name().toLowerCase(Locale.ROOT).replace('_', '-');
      List<Departure> found = new ArrayList<>();
      for (Judge judge : Programs.judges()) {
        String recorded = Files.readString(Programs.DEPARTURES.resolve(name + judge.extension()));
        Macro9 ours = Macro9.assemble(judge, examples.get(name));
        if (Verdict.of(recorded, ours.answer()).isDifference) {
          found.add(Departure.of(recorded, ours.messages()).orElse(null));
        }
      }
      assertEquals(List.of(departure), found.stream().distinct().toList(), name);
    }
  }

  @Test
  void generatedPrograms() throws IOException {
    for (Judge judge : Programs.judges()) {
      List<String> rows = Files.readAllLines(Programs.sampleAnswers(judge));
      Map<String, String> sample = Programs.sample(judge);
      assertEquals(sample.size(), rows.size());
      List<String> differing = new ArrayList<>();
      for (String row : rows) {
        String[] columns = row.split(" ", 3);
        String source = sample.get(columns[0]);
        assertEquals(columns[1], Answer.digest(source), "the generator has changed: record again");
        Macro9 ours = Macro9.assemble(judge, source);
        if (Verdict.of(columns[2], ours.answer()).isDifference
            && Departure.of(columns[2], ours.messages()).isEmpty()) {
          differing.add(columns[0]);
        }
      }
      assertEquals(
          List.of(), differing, judge + "; docs/differential-testing.md says how to see why");
    }
  }

  /** A flagged program's words are not compared, so a flag here would hide them. */
  @Test
  void v7aFlaggedNoValidProgram() throws IOException {
    for (String row : Files.readAllLines(Programs.sampleAnswers(Judge.V7A))) {
      assertFalse(row.startsWith("valid") && Answer.isRefusal(row.split(" ", 3)[2]), row);
    }
  }

  @Test
  void theValidProgramsUseEveryPseudoOpAndInstruction() {
    StringBuilder text = new StringBuilder();
    Programs.sample(Judge.V7A)
        .forEach((name, source) -> text.append(name.startsWith("valid") ? source : ""));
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
