package pdp9.absldr.host;

import java.util.BitSet;
import java.util.List;
import pdp9.absldr.monitor.Volume;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.TapeUpdate;
import pdp9.common.internal.job.KeptMessages;

/**
 * A DECtape image on a slot. Each change is made to the image as it then is, under its lock, so
 * that a file which another command adds during the run is not lost.
 */
final class HostTape implements Volume.Tape {
  private final String path;
  private final KeptMessages warnings = new KeptMessages();
  private Dectape tape;

  /** The blocks that {@code .TRAN} has written here but not yet in the image. */
  private final BitSet unsaved = new BitSet();

  HostTape(String path, Dectape tape) {
    this.path = path;
    this.tape = tape;
  }

  @Override
  public String name() {
    return path;
  }

  @Override
  public int find(FileName file) {
    tape.requireDirectory();
    Entry entry = tape.find(file);
    // A file may start in block 0, and must not then seem absent.
    return entry == null ? 0 : Math.max(1, entry.firstBlock());
  }

  @Override
  public TapeFile read(FileName file, DataMode mode) {
    // DEC's handler gives a program the lines in whatever mode they were written.
    DataMode form = mode == DataMode.DUMP ? mode : DataMode.IOPS_BINARY;
    return tape.read(entry(tape, file), form, Faults.strict());
  }

  @Override
  public boolean hasFreeEntry() {
    return tape.files().size() < tape.capacity();
  }

  @Override
  public boolean write(FileName file, TapeFile content) {
    try (TapeUpdate update = TapeUpdate.open(path)) {
      Dectape current = withUnsavedBlocks(update);
      current.requireDirectory();
      try {
        current.replace(file, content);
      } catch (BadInputException noRoom) {
        return false;
      }
      commit(update);
      return true;
    }
  }

  @Override
  public void delete(FileName file) {
    try (TapeUpdate update = TapeUpdate.open(path)) {
      Dectape current = withUnsavedBlocks(update);
      current.delete(entry(current, file));
      commit(update);
    }
  }

  @Override
  public void rename(FileName from, FileName to) {
    try (TapeUpdate update = TapeUpdate.open(path)) {
      Dectape current = withUnsavedBlocks(update);
      current.rename(entry(current, from), to);
      commit(update);
    }
  }

  @Override
  public void clear() {
    try (TapeUpdate update = TapeUpdate.open(path)) {
      withUnsavedBlocks(update).clear();
      commit(update);
    }
  }

  @Override
  public int blocks() {
    return tape.blocks();
  }

  @Override
  public int[] readBlock(int block, boolean backward) {
    return tape.readBlock(block, backward);
  }

  @Override
  public void writeBlock(int block, boolean backward, int[] words) {
    tape.writeBlock(block, backward, words);
    unsaved.set(block);
  }

  @Override
  public void flush() {
    if (!unsaved.isEmpty()) {
      try (TapeUpdate update = TapeUpdate.open(path)) {
        withUnsavedBlocks(update);
        commit(update);
      }
    }
  }

  @Override
  public List<Diagnostic> takeWarnings() {
    return warnings.take();
  }

  /** One file of this tape as a volume by itself. */
  Volume member(FileName name) {
    return new Volume() {
      @Override
      public String name() {
        return tape.path(name);
      }

      @Override
      public int find(FileName any) {
        return HostTape.this.find(name);
      }

      @Override
      public TapeFile read(FileName any, DataMode mode) {
        return HostTape.this.read(name, mode);
      }

      @Override
      public boolean write(FileName any, TapeFile content) {
        return HostTape.this.write(name, content);
      }

      @Override
      public List<Diagnostic> takeWarnings() {
        return warnings.take();
      }

      @Override
      public boolean keepsImageRecords() {
        return true;
      }
    };
  }

  private Dectape withUnsavedBlocks(TapeUpdate update) {
    Dectape current = update.tape();
    for (int block = unsaved.nextSetBit(0); block >= 0; block = unsaved.nextSetBit(block + 1)) {
      if (block >= current.blocks()) {
        throw new BadInputException(path + ": the image has become shorter during the run");
      }
      current.writeBlock(block, false, tape.readBlock(block, false));
    }
    return current;
  }

  private void commit(TapeUpdate update) {
    warnings.report(update.warnings());
    update.commit();
    tape = update.tape();
    unsaved.clear();
  }

  private static Entry entry(Dectape tape, FileName file) {
    Entry entry = tape.find(file);
    if (entry == null) {
      throw new BadInputException(tape.path(file) + ": the file is no longer on the tape");
    }
    return entry;
  }
}
