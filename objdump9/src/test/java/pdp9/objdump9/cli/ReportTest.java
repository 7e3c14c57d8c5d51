package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.objdump9.cli.Call.objdump9;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.common.object.LoaderItem;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.LinkedSymbol.Kind;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.text.Ascii57;

/** The report for people. Expected statements are those of the sources that DEC's tools had. */
class ReportTest {
  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("sample"), bytes);
  }

  @Test
  void eachOfManyLabelsAtOneAddressIsShownOnce() throws IOException {
    var items = new ArrayList<LoaderItem>(List.of(new LoaderItem.UnitSize(1, false)));
    items.add(new LoaderItem.AbsoluteWord(0740040));
    for (int label = 0; label < 2000; label++) {
      items.add(new LoaderItem.InternalSymbol("L" + label % 1000, 0));
    }
    items.add(new LoaderItem.EndOfUnit(0));
    Call call = objdump9("-d", file(Samples.unit(items))).ok().shows("L0 HLT", "L999=.");
    assertEquals(999, call.rows().stream().filter(row -> row.endsWith("=.")).count());
  }

  @Test
  void aUnitHasHeaderSymbolsChecksumsItemsAndDisassembly() {
    objdump9(Samples.MAIN)
        .ok()
        .shows("main.bin: relocatable binary, 1 unit in 4 records", "Unit 1: MAIN")
        .shows("externals COUNT SUB", ".DAT slots 4", "000020 label MSG")
        .shows("1 220 26 binary 625522 ok", "26 000004 .DAT slot 4", "11 000033 external SUB")
        .shows("00000 001004 A START .INIT 4,1,START", "00004 120033 R JMS* SUB")
        .shows(".WRITE 4,2,MSG,34", ".EXIT", ".ASCII 'HELLO FROM 1967'<15>");
  }

  @ParameterizedTest
  @CsvSource({
    "-f, start 00000",
    "-t, Symbols:",
    "-r, Records:",
    "-i, Loader items:",
    "-d, Disassembly:"
  })
  void anOptionChoosesItsSectionAlone(String option, String row) {
    var all = List.of("start 00000", "Symbols:", "Records:", "Loader items:", "Disassembly:");
    var rows = objdump9(option, Samples.MAIN).ok().rows();
    assertEquals(List.of(row), all.stream().filter(rows::contains).toList());
  }

  @Test
  void literalsAndVariablesAreNamed() {
    objdump9("-d", Samples.CONFORMANCE.resolve("dos-macro/pool.bin"))
        .ok()
        .shows("GO LAC ZV", "JMS* ZEXT", "LAC (1)", "LAC (JMP GO)", "LAC (LAC* GO)", "LAC (-1)");
  }

  @Test
  void everyMonitorCallIsItsMacro() throws IOException {
    Path cases = Samples.CONFORMANCE.resolve("dos-macro");
    var source = Files.readAllLines(cases.resolve("system.src"));
    var rows = objdump9("-d", cases.resolve("system.bin")).ok().rows();
    var macros = source.stream().map(ReportTest::macroIn).filter(name -> !name.isEmpty()).toList();
    assertTrue(macros.size() > 14);
    assertTrue(rows.stream().anyMatch(row -> row.endsWith("NAME .SIXBT 'DATA@@SRC'")));
    assertEquals(
        macros, rows.stream().map(ReportTest::macroIn).filter(name -> !name.isEmpty()).toList());
  }

  private static String macroIn(String line) {
    return Arrays.stream(line.split("\\s"))
        .filter(word -> word.matches("\\.(?!END$|BLOCK|SIXBT|IODEV|DSA|LOC|DEC|OCT)[A-Z]+"))
        .findFirst()
        .orElse("");
  }

  @Test
  void combinedInstructionsAreDecodedEvenWhereNothingJumpsToThem() throws IOException {
    var program = Samples.program(0100, 0740040, 0750200, 0660503, 0700406, 0707545, 0600100);
    objdump9("-d", file(AbsoluteTape.write(program)))
        .ok()
        .shows("SZA!CLA", "LRSS 3", "TLS /teleprinter", "DTLA /DECtape", "JMP L100");
  }

  @Test
  void aTableOfSmallNumbersIsNoMonitorCall() {
    objdump9("-d", Samples.ABSOLUTE).ok().shows("00201 000002 2", "00204 000005 5");
  }

  @Test
  void fortranHasItsCommonAndItsForwardReferences() {
    objdump9(Samples.FORTRAN)
        .ok()
        .shows("14 000004 size of COMMON BLK", "K .DSA BLK+3 /vector to COMMON", "JMS* SQRT")
        .shows("JMP L37 /forward reference, punched as 600030");
  }

  @Test
  void anAbsoluteFileHasItsBlocksAndRanges() {
    objdump9(Samples.ABSOLUTE)
        .ok()
        .shows("loads 00100-00102 00200-00237 00242 20000-20004 20006", "start 00100");
  }

  @Test
  void aLoaderIsShownApartFromItsProgram() throws IOException {
    var call = objdump9(file(AbsoluteTape.writeWithLoader(Samples.program(0100, 0740040)))).ok();
    call.shows("an absolute tape with a loader, 1 word in 1 block", "Loader:", "loads 00100");
  }

  @Test
  void theLinkersSymbolsNameAnAbsoluteFile() throws IOException {
    var program = Samples.program(017700, 0137703, 0217704, 0740040, 017705, 7, 0, 0637705);
    Path symbols = folder.resolve("sample.sym");
    Files.write(
        symbols,
        SymbolFile.write(
            List.of(
                new LinkedSymbol(017700, Kind.PROGRAM, "MAIN", "MAIN"),
                new LinkedSymbol(017703, Kind.VECTOR, "PRINT", "MAIN"),
                new LinkedSymbol(017704, Kind.LOCAL, "SEVEN", "MAIN"),
                new LinkedSymbol(017705, Kind.GLOBAL, "PRINT", "IO"))));
    objdump9("--symbols", symbols, file(AbsoluteTape.write(program)))
        .ok()
        .shows("JMS* PRINT /unit MAIN begins", "LAC SEVEN", "17705 000000 PRINT 0");
    objdump9(symbols).ok().shows("a symbol file, 4 symbols", "17705 global PRINT IO");
  }

  @Test
  void aReadInAddressIsGuessedOrGiven() {
    objdump9(Samples.READ_IN).ok().shows("17700 (a guess from its instructions; --at sets it)");
    objdump9("--at", "37700", Samples.READ_IN).ok().shows("read in at 37700", "start 37700");
  }

  @Test
  void textIsTextAndItsControlCharactersAreNotObeyed() throws IOException {
    objdump9(file(AsciiTape.write("ONE\nT\033WO\n")))
        .ok()
        .shows("text on paper tape, 2 lines, even parity", "ONE", "T<33>WO");
    objdump9(file("a\r\nb".getBytes(StandardCharsets.UTF_8))).ok().shows("text, 2 lines");
  }

  @Test
  void dataRecordsAreDumped() throws IOException {
    var record = IopsRecord.of(IopsRecord.BINARY, Ascii57.encode("zero words"));
    objdump9(file(IopsTape.write(List.of(record)))).ok().shows("IOPS binary data, 2 records");
    assertTrue(objdump9("-d", folder.resolve("sample")).out().contains("zero words"));
  }

  @Test
  void unitsAreChosenByNameOrNumber() throws IOException {
    Path library = file(Samples.library(Samples.MAIN, Samples.SUB));
    Call byName = objdump9("--unit", "sub", library).ok().shows("Unit 2: SUB");
    assertFalse(byName.out().contains("MAIN"));
    assertEquals(byName, objdump9("--unit", "2", library));
    objdump9("--unit", "MIAN", library).exits(1).complains("no unit MIAN");
    objdump9("--unit", "MAIN", Samples.ABSOLUTE).exits(1).complains("only relocatable binary");
  }

  @Test
  void aBadChecksumIsNamedAndTheRestIsShown() throws IOException {
    // The last frame of the second record's checksum, 624622, loses a hole.
    objdump9(file(Samples.spoilt(Samples.MAIN, 304, 2)))
        .exits(1)
        .complains("sample: record 2, at byte 299: checksum is 624620, should be 624622")
        .shows("damaged", "624620 BAD, should be 624622", "JMS* SUB");
  }

  @Test
  void aTapeThatIsCutShortShowsWhatIsLeft() throws IOException {
    objdump9(file(Arrays.copyOf(Files.readAllBytes(Samples.MAIN), 400)))
        .exits(1)
        .complains("record 3, at byte 378")
        .shows(".INIT 4,1,L0", "Unreadable, bytes 378 to 399:");
  }

  @Test
  void theWordsOfABrokenBlockAreStillShown() throws IOException {
    byte[] tape = AbsoluteTape.write(Samples.program(0100, 0123456, 0654321, 1, 2, 3, 4));
    Call call = objdump9(file(Arrays.copyOf(tape, 222 + 3 * 7))).exits(1);
    assertTrue(
        call.rows().stream().anyMatch(row -> row.startsWith("004 654321 000001 000002")),
        call.out());
  }

  @Test
  void oneUnreadableFileDoesNotHideTheOthers() throws IOException {
    objdump9(folder.resolve("absent"), file(new byte[0]), Samples.SUB)
        .exits(1)
        .complains("absent: cannot read")
        .complains("sample: the file is empty")
        .shows("Unit 1: SUB");
  }

  @Test
  void aProgramBeyondTheLimitIsRefused() throws IOException {
    var builder = new AbsoluteProgram.Builder();
    for (int at = 0; at <= 0400000; at++) {
      builder.store(at % 0100000, 0);
    }
    objdump9(file(AbsoluteTape.write(builder.build(OptionalInt.empty()))))
        .exits(1)
        .complains("131073 words are more than the limit of 131072");
  }

  @Test
  void outputNeverReplacesAnInputAndAFailureKeepsTheOldFile() throws IOException {
    Path input = file(Files.readAllBytes(Samples.MAIN));
    objdump9("-o", input, input).exits(1).complains("would overwrite an input");
    objdump9("-o", input, folder.resolve("absent")).exits(1);
    assertEquals(-1, Files.mismatch(input, Samples.MAIN));
  }

  @ParameterizedTest
  @CsvSource({
    "-d, no FILE given",
    "--diff a, needs two files",
    "--svg a b, expected one TAPE",
    "--svg --json a, does not go with",
    "--source -d a, does not go with",
    "--out-dir d a, only with --source",
    "--at 8 a, octal"
  })
  void wrongCalls(String words, String message) {
    objdump9((Object[]) words.split(" ")).exits(2).complains(message);
  }
}
