package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pdp9.common.Samples;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.IopsTape;
import pdp9.common.tape.ReadInTape;

/** Leader, titles, gaps and junk change nothing; damage is never read as something else. */
class WornTapeTest {
  private static final byte[] RELOCATABLE = Samples.conformance("link/main.bin");
  private static final byte[] ABSOLUTE = Samples.conformance("dos-macro/abs.bin");

  /** "PDP-9" in holes that a person can read. */
  private static final byte[] READABLE_TITLE =
      frames(
          0377, 0210, 0210, 0160, 0, 0377, 0201, 0201, 0176, 0, 0377, 0210, 0210, 0160, 0, 020, 020,
          020, 0, 0162, 0211, 0211, 0176);

  static Stream<byte[]> tapes() {
    AbsoluteProgram program = AbsoluteTape.read("t", ABSOLUTE, Faults.strict()).program();
    byte[] readIn =
        ReadInTape.of(new Random(1).ints(40, 0, 01000000).toArray(), OptionalInt.of(0100)).write();
    return Stream.of(RELOCATABLE, ABSOLUTE, AbsoluteTape.writeWithLoader(program), readIn);
  }

  private static byte[] frames(int... values) {
    byte[] frames = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      frames[i] = (byte) values[i];
    }
    return frames;
  }

  private static byte[] repeated(int frame, int count) {
    byte[] frames = new byte[count];
    Arrays.fill(frames, (byte) frame);
    return frames;
  }

  private static byte[] bare(byte[] tape) {
    String frames = new String(tape, StandardCharsets.ISO_8859_1);
    return frames.replaceAll("^\0+|\0+$", "").getBytes(StandardCharsets.ISO_8859_1);
  }

  /** All that a loader would take from the tape. */
  private static String content(byte[] tape) {
    InputFile file = InputFile.of("t", tape);
    if (file.kind().isAbsolute()) {
      AbsoluteProgram program = AbsoluteTape.read("t", tape, Faults.strict()).program();
      return program.blocks().stream().map(b -> b.address() + Arrays.toString(b.words())).toList()
          + " "
          + program.start();
    }
    if (file.kind() == FileKind.READ_IN) {
      ReadInTape readIn = ReadInTape.read("t", tape, Faults.strict());
      return Arrays.toString(readIn.words()) + readIn.lastWord();
    }
    return file.units().stream().map(Unit::items).toList().toString();
  }

  @ParameterizedTest
  @MethodSource("tapes")
  void anyLeaderOrTitle(byte[] tape) {
    byte[] markParity = "SORT 1967 V2\r\n".getBytes(StandardCharsets.US_ASCII);
    for (int i = 0; i < markParity.length; i++) {
      markParity[i] |= (byte) 0200;
    }
    List<byte[]> heads =
        List.of(
            new byte[0],
            new byte[100_000],
            repeated(0377, 50),
            repeated(0177, 50),
            READABLE_TITLE,
            markParity,
            AsciiTape.write("SORT, VERSION 2\nLOAD AT 17720\n"),
            "SORT V2".getBytes(StandardCharsets.US_ASCII));
    for (byte[] head : heads) {
      assertEquals(
          content(tape), content(Samples.joined(head, tape)), "head " + heads.indexOf(head));
      assertEquals(content(tape), content(Samples.joined(head, new byte[6], bare(tape))));
    }
    assertEquals(content(tape), content(bare(tape)));
    assertEquals(content(tape), content(Samples.joined(repeated(0377, 50), bare(tape))));
  }

  @Test
  void leaderOfChannel8() {
    for (byte[] tape : List.of(RELOCATABLE, ABSOLUTE)) {
      for (int length = 30; length < 33; length++) {
        assertEquals(content(tape), content(Samples.joined(repeated(0200, length), bare(tape))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tapes")
  void gapsAndJunk(byte[] tape) {
    Random random = new Random(9);
    for (int i = 0; i < 300; i++) {
      List<byte[]> parts = new ArrayList<>(List.of(i % 2 == 0 ? READABLE_TITLE : new byte[0]));
      for (byte frame : tape) {
        parts.add(new byte[] {frame});
        parts.add(new byte[random.nextInt(20) == 0 ? random.nextInt(9) : 0]);
      }
      byte[] junk = new byte[random.nextInt(200)];
      random.nextBytes(junk);
      parts.add(junk);
      assertEquals(
          content(tape), content(Samples.joined(parts.toArray(byte[][]::new))), "case " + i);
    }
  }

  /** The start block has no checksum, so damage there can only be seen if it leaves no start. */
  @Test
  void noSingleFaultIsReadSilently() {
    byte[] library = Samples.joined(Samples.conformance("link/fdata.bin"), RELOCATABLE);
    byte[] withLoader = tapes().toList().get(2);
    for (byte[] tape : List.of(library, ABSOLUTE, withLoader)) {
      String sound = content(tape);
      int end = tape == library ? tape.length : tape.length - 220 - 6;
      for (int at = 0; at < end; at++) {
        for (int hole = 0; hole < 8 && tape[at] != 0; hole++) {
          byte[] damaged = tape.clone();
          damaged[at] ^= (byte) (1 << hole);
          String where = "hole " + hole + " at byte " + at + " of " + tape.length;
          try {
            assertEquals(sound, content(damaged), where);
          } catch (BadInputException e) {
            assertTrue(e.getMessage().contains("at byte"), where + ": " + e.getMessage());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tapes")
  void aTapeCutShortIsRefused(byte[] tape) {
    int lastNeeded = Recognizer.kindOf(tape).isAbsolute() ? tape.length - 224 : tape.length - 222;
    int firstBlock = Recognizer.kindOf(tape) == FileKind.ABSOLUTE_WITH_LOADER ? 370 : 0;
    for (int length = firstBlock; length <= lastNeeded; length++) {
      byte[] cut = Arrays.copyOf(tape, length);
      assertThrows(BadInputException.class, () -> content(cut), "cut at " + length);
    }
  }

  @Test
  void aTitleAndTheFirstWordsDoNotMakeABlock() {
    int[] words = new Random(2).ints(80, 0, 01000000).toArray();
    words[0] = 0777700;
    byte[] tape = ReadInTape.of(words, OptionalInt.empty()).write();
    byte[] letter = frames(0176, 0201, 0201, 0201, 0176);
    assertEquals(content(tape), content(Samples.joined(letter, tape)));
  }

  @Test
  void leaderThatLooksLikeZerosGetsAWarning() {
    byte[] words = bare(tapes().toList().get(3));
    for (int length = 39; length < 42; length++) {
      Faults faults = Faults.strict();
      ReadInTape.read("t", Samples.joined(repeated(0200, length), words), faults);
      assertTrue(faults.found().get(0).message().endsWith("cannot be told from zeros"));
    }
  }

  @Test
  void framesAmongOtherBytesAreNoPairs() {
    byte[][] table = new byte[20][];
    Arrays.fill(table, frames(0204, 3, 0, 0, 0231, 4, 0, 0, 0257, 5, 0, 0));
    assertEquals(FileKind.UNKNOWN, Recognizer.kindOf(Samples.joined(table)));
  }

  @Test
  void theLimitsOnSectionsAndPairs() {
    byte[][] sections = new byte[257][];
    Arrays.fill(sections, ABSOLUTE);
    assertTrue(
        assertThrows(BadInputException.class, () -> content(Samples.joined(sections)))
            .getMessage()
            .endsWith("the limit of 256 sections"));
    byte[][] pairs = new byte[131_073][];
    Arrays.fill(pairs, frames(0204, 0201, 0200, 0220, 0220, 0220));
    assertEquals(
        "t: the tape is longer than the limit of 131072 pairs",
        assertThrows(BadInputException.class, () -> content(Samples.joined(pairs))).getMessage());
  }

  @Test
  void aBadChecksumNamesItsRecordAndBothSums() {
    byte[] tape = RELOCATABLE.clone();
    tape[304] ^= 3;
    assertEquals(
        "t: record 2, at byte 299: checksum is 624621, should be 624622",
        assertThrows(BadInputException.class, () -> content(tape)).getMessage());
  }

  @Test
  void aCollectingReaderGoesOnAfterDamage() {
    byte[] tape = ABSOLUTE.clone();
    tape[245] = (byte) 0200;
    Faults faults = Faults.collecting();
    AbsoluteProgram program = AbsoluteTape.read("t", tape, faults).program();
    assertEquals(1, faults.found().size());
    assertEquals(5, program.blocks().size());
    assertEquals(OptionalInt.of(0100), program.start());
  }

  @Test
  void eachOfTwoDamagedRecordsInARowIsNamed() {
    byte[] tape = RELOCATABLE.clone();
    tape[320] ^= 4;
    tape[400] = 0;
    Faults faults = Faults.collecting();
    IopsTape.read("t", tape, faults);
    assertEquals(
        List.of("t: record 2, at byte 299", "t: record 3, at byte 378"),
        faults.found().stream()
            .map(fault -> fault.message().replaceAll(": checksum.*", ""))
            .toList());
  }

  @Test
  void blocksAfterTheStartBlockGetAWarning() {
    Faults faults = Faults.strict();
    AbsoluteTape.read("t", Samples.joined(ABSOLUTE, ABSOLUTE), faults);
    assertEquals(
        "t: at byte 862: more blocks follow the start block", faults.found().get(0).message());
  }
}
