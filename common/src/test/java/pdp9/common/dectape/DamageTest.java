package pdp9.common.dectape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.Samples;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AsciiRecords;

/** A.SRC has blocks 2, 7, 14 and 21, and B.SRC blocks 3 and 10. */
class DamageTest {
  private static final String A = Tapes.numberedLines(4);
  private static final String B = Tapes.LINE.repeat(16);

  private final Dectape sound = Tapes.empty();

  @BeforeEach
  void write() {
    Tapes.add(sound, "A.SRC", A);
    Tapes.add(sound, "B.SRC", B);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 010, 0100, 01102, 0400000, 0777777})
  void aBadLinkIsRefusedAndTheBitMapSalvagesTheFile(int link) {
    assertEquals(A, salvaged(Tapes.spoilt(sound, 7, 0377, link), "t:A.SRC: block 7: links to"));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 021, 3, 07777})
  void aWrongFirstBlockIsRefusedAndTheBitMapSalvagesTheFile(int first) {
    assertEquals(A, salvaged(Tapes.spoilt(sound, 0100, 043, 0400000 + first), "starts at"));
  }

  @Test
  void aLinkThatJumpsAheadIsNoticedInAnyLayout() {
    // No rule gives this order, so the bit map cannot mend the chain.
    int[] order = {2, 021, 014, 7, 0777777};
    Dectape shuffled = Dectape.of("t", sound.toBytes());
    for (int index = 0; index < 4; index++) {
      int[] words = sound.readBlock(2 + 5 * index, false);
      words[0377] = order[index + 1];
      shuffled.writeBlock(order[index], index > 1, words);
    }
    assertEquals(A, Tapes.read(shuffled, "A.SRC", Faults.strict()));
    assertEquals(
        lines(0, 16) + lines(24, 32),
        salvaged(Tapes.spoilt(shuffled, 021, 0377, 7), "block 14: is in the file's bit map"));
  }

  @Test
  void withNoBitMapALoopIsStillNamedAndTheRestIsFoundAsLost() {
    Dectape tape = Tapes.spoilt(Tapes.spoilt(sound, 071, 0, 0), 7, 0377, 2);
    assertEquals(lines(0, 16), salvaged(tape, "block 7: links to block 2, which is earlier"));
    Entry lost = tape.lostFiles().get(0);
    assertEquals("LB0014.SRC", lost.name().toString());
    assertEquals(lines(16, 32), AsciiRecords.text(tape.read(lost, Faults.strict()).records()));
  }

  @Test
  void aCountThatRunsOffTheBlockLosesNothingIfTheChecksumHolds() {
    assertEquals(A, salvaged(Tapes.spoilt(sound, 7, 30, 0377002), "should be 017002"));
  }

  @Test
  void aRuinedRecordLosesOnlyItsLine() {
    Dectape tape = Tapes.spoilt(sound, 7, 30, 0377002, 1, 2);
    assertEquals(lines(0, 9) + lines(10, 32), salvaged(tape, "runs off the end of the block"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 210})
  void aZeroedHeaderIsNotTakenForTheEndOfTheBlock(int word) {
    assertEquals(A, salvaged(Tapes.spoilt(sound, 7, word, 0), "block 7: record at word"));
  }

  @Test
  void aBlankBlockLosesOnlyItsLines() {
    Dectape tape = Tapes.spoilt(sound, 014, 0, new int[0400]);
    assertEquals(lines(0, 16) + lines(24, 32), salvaged(tape, "block 14: "));
  }

  @Test
  void aBadChecksumKeepsItsLine() {
    Dectape tape = Tapes.spoilt(sound, 014, 1, 0);
    assertEquals(A, salvaged(tape, "block 14: record at word 0: checksum is 000000, should be"));
    assertEquals(014, tape.faults(tape.only("A.SRC")).get(0).block());
  }

  @Test
  void aWordOfMoreThanEighteenBitsIsNamed() {
    assertEquals(A, salvaged(Tapes.spoilt(sound, 2, 0376, 1 << 20), "more than 18 bits"));
  }

  @Test
  void aSpoiltHeaderDoesNotTurnOneLineIntoADump() {
    Tapes.add(sound, "C", "HELLO\n");
    Faults faults = Faults.collecting();
    assertEquals("HELLO\n", Tapes.read(Tapes.spoilt(sound, 4, 0, 0525252), "C", faults));
    assertTrue(faults.hasErrors());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 10, 28, 29, 40})
  void anySpoiltWordOfAnAbsoluteProgramIsFound(int word) {
    AbsoluteProgram.Builder program = new AbsoluteProgram.Builder();
    IntStream.range(0100, 0200).forEach(address -> program.store(address, 0200000 + address));
    sound.add(FileName.parse("P.ABS"), TapeFile.ofProgram(program.build(OptionalInt.of(0100))));
    assertEquals(List.of(), sound.verify());
    assertVerifyFinds(Tapes.spoilt(sound, 4, word, 0123456), "t:P.ABS: block 4: ");
  }

  @Test
  void verifyComparesTheMaps() {
    assertVerifyFinds(Tapes.spoilt(sound, 071, 0, 0), "blocks 2 7 14 21: in the file's chain, but");
    assertVerifyFinds(Tapes.spoilt(sound, 0100, 0, 0), "t:B.SRC: blocks 3 10: in the file, but");
    assertVerifyFinds(Tapes.spoilt(sound, 0100, 010, 0400000), "block 220: marked as in use");
    assertVerifyFinds(Tapes.spoilt(sound, 0100, 3, 0), "part of the directory or the system");
    assertVerifyFinds(
        Tapes.spoilt(sound, 7, 0377, 010), "t:A.SRC: block 10: cross-linked with B.SRC");
    assertVerifyFinds(Tapes.spoilt(sound, 0100, 044, 0010000), "has the same name");
    assertVerifyFinds(Tapes.spoilt(sound, 0100, 043, 0407777), "starts at block 7777");
  }

  @Test
  void changesToADamagedTapeSpareTheOtherFiles() {
    Dectape freed = Tapes.spoilt(sound, 0100, 0, 0);
    Tapes.add(freed, "C", Tapes.numberedLines(30));
    assertEquals(A, Tapes.read(freed, "A.SRC", Faults.strict()));
    Dectape crossed = Tapes.spoilt(Tapes.spoilt(sound, 071, 0, 0), 7, 0377, 010);
    crossed.delete(crossed.only("A.SRC"));
    Tapes.add(crossed, "C", Tapes.numberedLines(300));
    assertEquals(B, Tapes.read(crossed, "B.SRC", Faults.strict()));
  }

  @Test
  void withNoDirectoryEveryFileIsFoundTurnsIncluded() {
    Tapes.add(sound, "C.SRC", Tapes.numberedLines(150));
    Dectape tape = Tapes.spoilt(sound, 0100, 0, new int[0400]);
    assertThrows(BadInputException.class, () -> tape.select("*"));
    assertEquals(
        List.of(A, B, Tapes.numberedLines(150)),
        tape.lostFiles().stream()
            .map(entry -> AsciiRecords.text(tape.read(entry, Faults.strict()).records()))
            .toList());
  }

  @Test
  void deletedFilesAreNotLostFiles() {
    sound.delete(sound.only("A.SRC"));
    assertEquals(List.of(), sound.lostFiles());
  }

  @Test
  void anImageCutShortGivesTheBlocksThatItHas() {
    Tapes.add(sound, "C.SRC", Tapes.numberedLines(40));
    Dectape tape = Dectape.of("t", Arrays.copyOf(sound.toBytes(), 0110 * 1024 + 100));
    assertEquals(A, Tapes.read(tape, "A.SRC", Faults.strict()));
    assertVerifyFinds(tape, "cut short");
    String saved = Tapes.read(tape, "C.SRC", Faults.collecting());
    assertTrue(saved.startsWith(Tapes.numberedLines(12)));
  }

  @Test
  void noSpoiltWordOfAFileIsReadWrongInSilence() {
    Random random = new Random(3);
    for (int trial = 0; trial < 400; trial++) {
      int block = 2 + 5 * random.nextInt(4);
      int word = random.nextBoolean() ? 30 * random.nextInt(9) : random.nextInt(0400);
      Dectape tape = Tapes.spoilt(sound, block, word, Samples.word(random));
      Faults faults = Faults.collecting();
      String text = Tapes.read(tape, "A.SRC", faults);
      assertTrue(faults.hasErrors() || text.equals(A), "block " + block + ", word " + word);
      assertTrue(text.length() >= A.length() - 70, "block " + block + ", word " + word);
    }
  }

  private static String lines(int from, int to) {
    return A.substring(69 * from, 69 * to);
  }

  /** What salvage gives of A.SRC, which a strict reading must refuse with this message. */
  private static String salvaged(Dectape tape, String message) {
    String refusal =
        assertThrows(BadInputException.class, () -> Tapes.read(tape, "A.SRC", Faults.strict()))
            .getMessage();
    assertTrue(refusal.contains(message), refusal);
    assertVerifyFinds(tape, message);
    assertEquals(B, Tapes.read(tape, "B.SRC", Faults.strict()));
    return Tapes.read(tape, "A.SRC", Faults.collecting());
  }

  private static void assertVerifyFinds(Dectape tape, String message) {
    List<String> found = Tapes.messages(tape.verify());
    assertTrue(found.stream().anyMatch(text -> text.contains(message)), found::toString);
  }
}
