package pdp9.absldr.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.machine.StopSignal;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.tape.IopsRecord;

/** A file that is being read. What a host file means is settled by the mode of the first read. */
final class FileInput {
  /** In a header's validity bits: the line was longer than the buffer. */
  static final int OVERFLOW = 060;

  /** A program that reads past the end this often has missed the end, and will never stop. */
  private static final int MOST_READS_PAST_END = 100;

  private final Volume volume;
  final FileName name;
  private @Nullable DataMode firstMode;
  private List<IopsRecord> records = List.of();

  /** The content, when it is read as a run of words. */
  private int @Nullable [] words;

  private int position;
  private int readsPastEnd;

  FileInput(Volume volume, FileName name) {
    this.volume = volume;
    this.name = name;
  }

  /** Serves a {@code .READ}, and returns the number of words moved. */
  int read(Call call) {
    DataMode mode = call.mode();
    if (firstMode == null) {
      open(call, mode);
    } else if (mode != firstMode && (words != null || mode == DataMode.DUMP)) {
      throw call.fault(
          IopsError.DATA_MODE,
          "the file is being read in data mode " + firstMode.number() + ", not " + mode.number());
    }
    int[] run = words;
    boolean ended = position >= (run == null ? records.size() : run.length);
    if (ended && ++readsPastEnd > MOST_READS_PAST_END) {
      throw StopSignal.endOfInput(
          call + " goes on reading after the end of the file",
          "the end of a file is a line whose header has data mode 5");
    }
    int[] moved;
    if (run != null && mode == DataMode.DUMP) {
      moved = nextWords(run, call.count(3));
    } else if (ended) {
      moved = fitted(IopsRecord.endOfFile(), call.lineBufferSize());
    } else if (run == null) {
      moved = fitted(records.get(position++), call.lineBufferSize());
    } else {
      int room = Math.min((call.lineBufferSize() - 2) & ~1, TapeFile.MAX_RECORD_WORDS - 2);
      int count = Math.min(room, run.length - position);
      moved = IopsRecord.of(mode.number(), nextWords(run, count)).words();
    }
    call.store(call.pointer(2), moved);
    return moved.length;
  }

  private void open(Call call, DataMode mode) {
    TapeFile content;
    try {
      content = volume.read(name, mode);
    } catch (BadInputException e) {
      throw call.fault(IopsError.UNREADABLE, e.diagnostic().message());
    }
    firstMode = mode;
    records = content.records();
    boolean image = mode == DataMode.IMAGE_BINARY || mode == DataMode.IMAGE_ALPHANUMERIC;
    if (mode == DataMode.DUMP) {
      // On a DECtape an end-of-file pair follows the words, and a program can read it.
      int[] data = content.words();
      words = Arrays.copyOf(data, data.length + 2);
      System.arraycopy(IopsRecord.endOfFile().words(), 0, words, data.length, 2);
    } else if (image && content.mode() == mode && !volume.keepsImageRecords()) {
      words = content.words();
    }
  }

  /** Zeros follow the end. */
  private int[] nextWords(int[] run, int count) {
    int[] next = Arrays.copyOfRange(run, position, position + count);
    position = Math.min(run.length, position + count);
    return next;
  }

  /** A line that is too long loses its end, but its header keeps the whole count. */
  private static int[] fitted(IopsRecord record, int size) {
    if (record.words().length <= size) {
      return record.words();
    }
    int[] start = Arrays.copyOf(record.words(), size);
    start[0] |= OVERFLOW;
    return start;
  }
}
