package pdp9.common.dectape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.Samples;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AbsoluteBlock;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.IopsRecord;

/** The expected words and block numbers are those that DOS-15's PIP and handler wrote. */
class LayoutTest {
  private final Dectape tape = Tapes.empty();

  @ParameterizedTest
  @ValueSource(ints = {576, 578})
  void aNewTapeMarksOnlyItsDirectory(int blocks) {
    byte[] expected = new byte[blocks * 1024];
    ByteBuffer.wrap(expected).order(ByteOrder.LITTLE_ENDIAN).putInt(0100 * 1024 + 12, 077600);
    assertArrayEquals(expected, Dectape.create("t", blocks).toBytes());
    assertEquals(01070, Dectape.of("t", expected).freeBlocks());
  }

  @Test
  void textHasTheWordsOfDecsHandler() {
    Tapes.add(tape, "x.y", "AB\tC\nPAGE two\n");
    assertArrayEquals(new int[] {0300000, 0, 0310000, 0400002}, Tapes.words(tape, 0100, 040, 4));
    assertArrayEquals(
        new int[] {
          0002002, 0226303, 0406041, 0141432, 0003002, 0476051, 0502030, 0742500, 0723575, 0706400,
          0001005, 0776773, 0
        },
        Tapes.words(tape, 2, 0, 13));
    assertArrayEquals(new int[] {0777777}, Tapes.words(tape, 2, 0377, 1));
    assertArrayEquals(new int[] {0100000}, Tapes.words(tape, 071, 0, 1));
  }

  @Test
  void imageAndDumpModesHaveTheWordsOfDecsHandler() {
    IopsRecord frames = IopsRecord.of(3, new int[] {0101, 0102, 0303, 0215});
    tape.add(FileName.parse("A"), TapeFile.ofRecords(List.of(frames)));
    tape.add(FileName.parse("C"), TapeFile.ofWords(new int[] {1, 2, 3, 4, 5}));
    assertArrayEquals(
        new int[] {0003003, 0774052, 0101, 0102, 0303, 0215, 0001005, 0776773},
        Tapes.words(tape, 2, 0, 8));
    assertArrayEquals(new int[] {1, 2, 3, 4, 5, 0001005, 0776773}, Tapes.words(tape, 3, 0, 7));
  }

  @Test
  void longFilesTurnRoundWhereDecsHandlerTurns() {
    BitSet free = new BitSet();
    free.set(0, 071);
    free.set(0101, 01100);
    Chain first = take(free, 250);
    take(free, 3);
    Chain third = take(free, 250);
    assertEquals(250, tape.chain(Tapes.add(tape, "A", Tapes.LINE.repeat(2000))).size());
    assertEquals("1 6 13 20 25 32 37 44 51 56 63 70 101 106", Tapes.order(first, 0, 14));
    assertTrue(Tapes.order(first, 0, 250).contains("1065 1072 1077 1076 1071 1064"));
    assertTrue(
        Tapes.order(first, 0, 250).contains("112 105 67 62 55 50 43 36 31 24 17 12 5 0 2 7"));
    assertTrue(Tapes.order(third, 0, 250).contains("1067 1074 1073 1066"));
    assertTrue(Tapes.order(third, 0, 250).contains("41 34 27 22 161 166"));
    assertEquals("351 356 363 370", Tapes.order(third, 246, 250));
  }

  @Test
  void aBackwardBlockIsReversedAndComplemented() {
    String text = Tapes.numberedLines(120);
    Tapes.add(tape, "A", text);
    // Header 017002 comes last, and the link to block 1071 first.
    assertArrayEquals(new int[] {0577067}, Tapes.words(tape, 01076, 0377, 1));
    assertArrayEquals(new int[] {0607677}, Tapes.words(tape, 01076, 0, 1));
    assertEquals(text, Tapes.read(Dectape.of("t", tape.toBytes()), "a", Faults.strict()));
  }

  @Test
  void aSystemTapeKeepsItsSystemAndHoldsTwentyFourFiles() {
    Dectape system = Tapes.system();
    int[] systemPart = Tapes.words(system, 0100, 0200, 0200);
    for (int file = 0; file < 24; file++) {
      Tapes.add(system, "F" + file, Tapes.numberedLines(19));
    }
    assertRefused(system, "the directory is full", () -> Tapes.add(system, "MORE", "\n"));
    assertRefused(system, "system program", () -> system.delete(system.only("PIP.SYS")));
    assertEquals(List.of(), system.verify());
    assertArrayEquals(systemPart, Tapes.words(system, 0100, 0200, 0200));
    assertArrayEquals(new int[0100 * 0400], Tapes.words(system, 01000, 0, 0100 * 0400));
    assertEquals(037, system.files().get(0).firstBlock());
    assertEquals(0100, system.chain(system.only("pip.sys")).size());
    assertEquals(24, system.select("*").size());
  }

  @Test
  void aTapeFillsToItsLastBlockAndNoFurther() {
    assertRefused(tape, "needs 569 blocks", () -> Tapes.add(tape, "A", Tapes.numberedLines(569)));
    Tapes.add(tape, "A", Tapes.numberedLines(568));
    assertRefused(tape, "the tape is full", () -> Tapes.add(tape, "B", ""));
    assertRefused(tape, "already exists", () -> Tapes.add(tape, "A", ""));
    tape.replace(FileName.parse("A"), Tapes.text(Tapes.LINE.repeat(8 * 568)));
    assertEquals(Tapes.LINE.repeat(8 * 568), Tapes.read(tape, "A", Faults.strict()));
    assertEquals(List.of(), tape.verify());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anySequenceOfChangesLeavesASoundTapeWithTheRightFiles(int seed) {
    Random random = new Random(seed);
    Dectape changing = seed % 2 == 0 ? Tapes.system() : Dectape.create("t", 576);
    int room = changing.freeBlocks();
    Map<String, Integer> expected = new TreeMap<>();
    for (int step = 0; step < 120; step++) {
      String name = "F" + random.nextInt(12);
      String other = "F" + random.nextInt(12);
      int blocks = 1 + random.nextInt(random.nextBoolean() ? 4 : 200);
      int free = room - expected.values().stream().mapToInt(size -> size).sum();
      assertEquals(free, changing.freeBlocks());
      if (!expected.containsKey(name) && blocks > free) {
        assertRefused(
            changing, "full", () -> Tapes.add(changing, name, Tapes.numberedLines(blocks)));
      } else if (!expected.containsKey(name)) {
        Tapes.add(changing, name, Tapes.numberedLines(blocks));
        expected.put(name, blocks);
      } else if (expected.containsKey(other)) {
        changing.delete(changing.only(name));
        expected.remove(name);
      } else {
        changing.rename(changing.only(name), FileName.parse(other));
        expected.put(other, expected.remove(name));
      }
    }
    Dectape reread = Dectape.of("t", changing.toBytes());
    assertEquals(List.of(), reread.verify());
    assertEquals(expected.size(), reread.files().size());
    expected.forEach(
        (name, size) ->
            assertEquals(Tapes.numberedLines(size), Tapes.read(reread, name, Faults.strict())));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 252, 253, 254, 255, 256, 509, 510, 4000})
  void aDumpOfAnyLengthReadsBack(int length) {
    int[] words = Samples.words(new Random(length), length);
    TapeFile read =
        tape.read(tape.add(FileName.parse("D"), TapeFile.ofWords(words)), Faults.strict());
    assertEquals(DataMode.DUMP, read.mode());
    assertArrayEquals(words, read.words());
  }

  @Test
  void aProgramWhoseBlockIsAlsoASoundRecordIsStillAProgram() {
    AbsoluteBlock block = AbsoluteBlock.of(016000, Samples.words(new Random(1), 25));
    AbsoluteProgram program = new AbsoluteProgram(List.of(block), OptionalInt.of(016000));
    Entry entry = tape.add(FileName.parse("P.ABS"), TapeFile.ofProgram(program));
    assertTrue(new IopsRecord(Tapes.words(tape, 2, 0, 28)).checksumIsRight());
    assertEquals("absolute", tape.read(entry, Faults.strict()).kind());
  }

  @Test
  void textIsNeverTakenForAProgramWhateverItsFirstChecksum() {
    Random random = new Random(7);
    String rest = "\tLAC X\n".repeat(4000);
    for (int trial = 0; trial < 150; trial++) {
      TapeFile text = Tapes.text("/" + random.nextLong() + "\n" + rest);
      Entry entry = tape.replace(FileName.parse("T"), text);
      assertEquals(DataMode.IOPS_ASCII, tape.read(entry, Faults.strict()).mode());
    }
  }

  @Test
  void blockOneIsNeverWrittenForwardsWhileThereIsAChoice() {
    Chain chain = tape.chain(Tapes.add(tape, "A", Tapes.LINE.repeat(8 * 568)));
    assertEquals("2 7 14 21", Tapes.order(chain, 0, 4));
    assertTrue(IntStream.range(0, 568).allMatch(at -> chain.block(at) > 1 || chain.backward(at)));
  }

  private static Chain take(BitSet free, int count) {
    int[] blocks = Allocation.DEC.order(free, Allocation.DEC.first(free), count);
    IntStream.of(blocks).forEach(free::clear);
    return new Chain(blocks, false, List.of());
  }

  private static void assertRefused(Dectape tape, String reason, Executable change) {
    byte[] before = tape.toBytes();
    String message = assertThrows(BadInputException.class, change).getMessage();
    assertTrue(message.contains(reason), message);
    assertArrayEquals(before, tape.toBytes());
  }
}
