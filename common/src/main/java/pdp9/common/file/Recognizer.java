package pdp9.common.file;

import java.util.List;
import pdp9.common.dectape.Dectape;
import pdp9.common.diagnostic.Faults;
import pdp9.common.internal.disk.DosDisk;
import pdp9.common.internal.disk.ImageSource;
import pdp9.common.internal.input.BoundedReader;
import pdp9.common.internal.input.ImageShape;
import pdp9.common.internal.input.Signature;
import pdp9.common.object.RelocatableReader;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.BinaryFrames;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.tape.TapeStart;
import pdp9.common.text.HostText;

/**
 * Tells a file's kind from its content. A damaged file keeps its kind, so its reader can say where.
 */
public final class Recognizer {
  private static final int FULL_RECORD_WORDS = 26;
  private static final int SAMPLE = 1 << 16;

  private Recognizer() {}

  public static FileKind kindOf(byte[] bytes) {
    if (Signature.of(bytes) != null) {
      return FileKind.UNKNOWN;
    }
    if (HostText.isWide(bytes)) {
      return FileKind.TEXT;
    }
    if (ImageShape.of(bytes) != null) {
      return FileKind.UNKNOWN;
    }
    if (Dectape.isImage(bytes)) {
      return FileKind.DECTAPE;
    }
    if (bytes.length > DosDisk.FEWEST_BYTES && DosDisk.open("", ImageSource.of(bytes)) != null) {
      return FileKind.DISK;
    }
    if (bytes.length > BoundedReader.MAX_BYTES) {
      return FileKind.UNKNOWN;
    }
    FileKind text = textKind(bytes);
    if (text != FileKind.UNKNOWN && text != FileKind.ASCII_TAPE) {
      return text;
    }
    BinaryFrames frames = new BinaryFrames(bytes);
    // A program of a few words can look like text with channel 8 always punched.
    if (text == FileKind.ASCII_TAPE && !TapeStart.isSoundAbsolute(frames)) {
      return text;
    }
    TapeStart start = TapeStart.find(frames);
    TapeStart.Format format = start.format();
    if (format == TapeStart.Format.IOPS) {
      return isRelocatable(bytes, frames, start.index())
          ? FileKind.RELOCATABLE
          : FileKind.IOPS_BINARY;
    } else if (format == TapeStart.Format.ABSOLUTE) {
      return FileKind.ABSOLUTE;
    } else if (format == TapeStart.Format.ABSOLUTE_WITH_LOADER) {
      return FileKind.ABSOLUTE_WITH_LOADER;
    }
    return format == TapeStart.Format.READ_IN ? FileKind.READ_IN : FileKind.UNKNOWN;
  }

  /**
   * A file of no records is an empty library. A spoilt first record is taken for the usual kind.
   */
  private static boolean isRelocatable(byte[] bytes, BinaryFrames frames, int at) {
    IopsRecord first =
        new IopsRecord(frames.words(at, Math.min(FULL_RECORD_WORDS, frames.wordsFrom(at))));
    if (first.isEndOfFile() || RelocatableReader.startsUnit(first)) {
      return true;
    }
    List<IopsRecord> records = IopsTape.read("", bytes, Faults.collecting());
    return records.isEmpty()
        || !records.get(0).checksumIsRight()
        || records.get(0).span().start() > frames.offset(at);
  }

  private static FileKind textKind(byte[] bytes) {
    int first = 0;
    int end = bytes.length;
    while (first < end && isBlank(bytes[first])) {
      first++;
    }
    while (end > first && isBlank(bytes[end - 1])) {
      end--;
    }
    if (first == end) {
      return FileKind.EMPTY;
    }
    int ascii = 0;
    int high = 0;
    int highControls = 0;
    int controls = 0;
    int nulls = 0;
    int rubouts = 0;
    for (int at = first; at < Math.min(end, first + SAMPLE); at++) {
      int c = bytes[at] & 0177;
      boolean control = c < ' ' && (c < 007 || c > '\r') && c != 032 && c != 033;
      if (bytes[at] == 0) {
        nulls++;
      } else if (c == 0177) {
        rubouts++;
      } else if (bytes[at] < 0) {
        high++;
        highControls += control ? 1 : 0;
      } else {
        ascii++;
        controls += control ? 1 : 0;
      }
    }
    boolean plain = first == 0 && ascii > 0 && nulls * 100 <= ascii && controls * 25 <= ascii;
    if (plain && high > 0 && HostText.isUtf8(bytes)) {
      return FileKind.TEXT;
    }
    if ((controls + highControls) * 25 <= ascii + high) {
      boolean leader = first > 0 || (end < bytes.length && high == 0 && bytes[end] != 0);
      boolean punched =
          high == 0 ? leader || nulls + rubouts > 0 : ascii == 0 || AsciiTape.hasEvenParity(bytes);
      if (punched) {
        return ascii == 0 && !hasLineEnd(bytes) ? FileKind.UNKNOWN : FileKind.ASCII_TAPE;
      }
    }
    return plain && ascii * 8 > high ? FileKind.TEXT : FileKind.UNKNOWN;
  }

  private static boolean isBlank(byte frame) {
    return (frame & 0177) == 0 || (frame & 0177) == 0177;
  }

  private static boolean hasLineEnd(byte[] bytes) {
    for (byte frame : bytes) {
      if ((frame & 0177) == '\r' || (frame & 0177) == '\n') {
        return true;
      }
    }
    return false;
  }
}
