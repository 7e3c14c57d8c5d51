package pdp9.dist.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pdp9.common.dectape.BlockMap;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.HostForm;
import pdp9.common.file.InputFile;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.word.Word;

/** Turns a fuzzer's bytes into files that get past the size and checksum tests of a format. */
final class Shapes {
  static final int EDIT_BYTES = 6;

  private static final int RECORD_WORDS = 24;
  private static final int DIRECTORY = 0100;
  private static final Dectape TAPE = soundTape();
  private static final byte[] IMAGE = TAPE.toBytes();

  /** The blocks worth damaging; half of all edits go to the directory. */
  private static final int[] BLOCKS =
      IntStream.concat(
              IntStream.range(071, DIRECTORY),
              BlockMap.of(TAPE).stream()
                  .filter(block -> block.owner() != null)
                  .mapToInt(BlockMap.Block::number))
          .flatMap(block -> IntStream.of(block, DIRECTORY))
          .toArray();

  private Shapes() {}

  /** A sound tape with edits: block, word, three bytes of value, and whether to cut the image. */
  static byte[] dectape(byte[] edits) {
    byte[] image = IMAGE.clone();
    IntBuffer words = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int length = image.length;
    for (int at = 0; at + EDIT_BYTES <= edits.length; at += EDIT_BYTES) {
      int index =
          BLOCKS[(edits[at] & 0377) % BLOCKS.length] * Dectape.BLOCK_WORDS + (edits[at + 1] & 0377);
      words.put(index, threeBytes(edits, at + 2) & (edits[at + 5] == 1 ? -1 : Word.MASK));
      length = edits[at + 5] == 2 ? 4 * index + 1 : length;
    }
    return length == image.length ? image : Arrays.copyOf(image, length);
  }

  /** Records with right checksums, of three bytes to a word. */
  static byte[] relocatable(byte[] bytes) {
    int[] words =
        IntStream.range(0, bytes.length / 3)
            .map(i -> threeBytes(bytes, 3 * i) & Word.MASK)
            .toArray();
    List<IopsRecord> records = new ArrayList<>();
    for (int at = 0; at < words.length; at += RECORD_WORDS) {
      records.add(
          IopsRecord.of(
              IopsRecord.BINARY,
              Arrays.copyOfRange(words, at, Math.min(words.length, at + RECORD_WORDS))));
    }
    return IopsTape.write(records);
  }

  static byte[] fromRelocatable(byte[] tape) {
    var bytes = new ByteArrayOutputStream();
    for (IopsRecord record : IopsTape.read("seed", tape, Faults.strict())) {
      for (int word : record.data()) {
        bytes.writeBytes(new byte[] {(byte) (word >> 16), (byte) (word >> 8), (byte) word});
      }
    }
    return bytes.toByteArray();
  }

  static int threeBytes(byte[] bytes, int at) {
    return (bytes[at] & 0377) << 16 | (bytes[at + 1] & 0377) << 8 | (bytes[at + 2] & 0377);
  }

  private static Dectape soundTape() {
    try {
      Dectape tape = Dectape.create("seed", Dectape.USED_BLOCKS);
      List<byte[]> files = new ArrayList<>(Seeds.sources().subList(0, 2));
      files.addAll(Seeds.binaries().subList(0, 4));
      for (int i = 0; i < files.size(); i++) {
        InputFile file = InputFile.of("seed", files.get(i));
        tape.add(
            FileName.parse("F" + i + (file.kind().isAbsolute() ? ".ABS" : ".DAT")),
            HostForm.read(file, null, Faults.strict()));
      }
      return tape;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
