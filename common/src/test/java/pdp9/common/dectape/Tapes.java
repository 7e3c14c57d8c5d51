package pdp9.common.dectape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AsciiRecords;

/** Makes tapes for tests, and reads and spoils their words without the code under test. */
final class Tapes {
  /** A record of this line has 30 words, so a block holds eight. */
  static final String LINE = "X".repeat(68) + "\n";

  private Tapes() {}

  static Dectape empty() {
    return Dectape.create("t", 578);
  }

  static TapeFile text(String text) {
    return TapeFile.ofRecords(AsciiRecords.of("text", text, Faults.strict()));
  }

  static String numberedLines(int blocks) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 8 * blocks; line++) {
      text.append(String.format("%068d", line)).append('\n');
    }
    return text.toString();
  }

  static Entry add(Dectape tape, String name, String text) {
    return tape.add(FileName.parse(name), text(text));
  }

  static String read(Dectape tape, String name, Faults faults) {
    return AsciiRecords.text(tape.read(tape.only(name), faults).records());
  }

  static int[] words(Dectape tape, int block, int from, int count) {
    int[] words = new int[count];
    view(tape.toBytes()).get(block * 0400 + from, words);
    return words;
  }

  static Dectape spoilt(Dectape tape, int block, int from, int... words) {
    byte[] bytes = tape.toBytes();
    view(bytes).put(block * 0400 + from, words);
    return Dectape.of("t", bytes);
  }

  /** A system tape whose system has blocks 0-36, 66-73, 100 and 1000-1077. */
  static Dectape system() {
    int[] map = new int[040];
    for (int block = 0; block < 01100; block++) {
      if (block <= 036 || (block >= 066 && block <= 073) || block == 0100 || block >= 01000) {
        map[block / 18] |= 0400000 >> (block % 18);
      }
    }
    Dectape tape = spoilt(spoilt(empty(), 0100, 0, map), 0100, 0200, map);
    tape = spoilt(tape, 0100, 0203, 0777777);
    // MON SYS at block 0, and PIP SYS at block 1000.
    return spoilt(tape, 0100, 0240, 0151716, 0, 0233123, 0400000, 0201120, 0, 0233123, 0401000);
  }

  static String order(Chain chain, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(index -> Integer.toOctalString(chain.block(index)))
        .collect(Collectors.joining(" "));
  }

  static List<String> messages(List<Diagnostic> found) {
    return found.stream().map(Diagnostic::message).toList();
  }

  private static IntBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }
}
