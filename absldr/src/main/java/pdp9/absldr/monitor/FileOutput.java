package pdp9.absldr.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.tape.IopsRecord;
import pdp9.common.word.Octal;

/** A file that is being written. It stays here until it is whole. */
final class FileOutput {
  /** Fourteen DECtapes' worth. */
  private static final int MOST_WORDS = 1 << 21;

  final FileName name;
  private final List<IopsRecord> records = new ArrayList<>();
  private int[] dump = new int[0];
  private int length;

  FileOutput(FileName name) {
    this.name = name;
  }

  /** Serves a {@code .WRITE}, and returns the number of words moved. */
  int write(Call call) {
    DataMode mode = call.mode();
    if (length > 0 && (mode == DataMode.DUMP) != records.isEmpty()) {
      throw call.fault(IopsError.DATA_MODE, "one file cannot hold both lines and a dump");
    }
    int count = mode == DataMode.DUMP ? dump(call) : line(call, mode);
    length += count;
    if (length > MOST_WORDS) {
      throw call.fault(
          IopsError.TAPE_FULL, "the file has passed the limit of " + MOST_WORDS + " words");
    }
    return count;
  }

  private int dump(Call call) {
    int[] words = call.fetch(call.pointer(2), call.count(3));
    if (length + words.length > dump.length) {
      dump = Arrays.copyOf(dump, 2 * (length + words.length));
    }
    System.arraycopy(words, 0, dump, length, words.length);
    return words.length;
  }

  /** The header gives the length, and the call's own count plays no part. */
  private int line(Call call, DataMode mode) {
    int buffer = call.pointer(2);
    int header = call.fetch(buffer, 1)[0];
    int count = IopsRecord.lengthOf(header);
    if (count == 0 || count > TapeFile.MAX_RECORD_WORDS) {
      throw call.fault(
          IopsError.WORD_PAIR_COUNT,
          "the header at " + Octal.address(buffer) + " is " + Octal.word(header),
          "bits 1-8 of a header count the line's word pairs, its own included: 1 to 177");
    }
    IopsRecord record = IopsRecord.of(mode.number(), call.fetch(buffer + 2, count - 2));
    // DEC's handler puts the mode in the program's own header, but not the checksum.
    call.store(buffer, record.header());
    records.add(record);
    return count;
  }

  TapeFile content() {
    return records.isEmpty() && length > 0
        ? TapeFile.ofWords(Arrays.copyOf(dump, length))
        : TapeFile.ofRecords(records);
  }
}
