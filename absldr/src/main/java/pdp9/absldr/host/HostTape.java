package pdp9.absldr.host;

import java.util.Objects;
import pdp9.absldr.monitor.Volume;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.file.VolumeUpdate;

/** A DECtape image on a slot: its directory, and its blocks. */
final class HostTape extends ImageDirectory implements Volume.Tape {
  HostTape(HostImage image) {
    super(image, "");
  }

  /** ADSS does not look whether the new name is taken. */
  @Override
  public void rename(FileName from, FileName to) {
    if (find(to) == 0) {
      super.rename(from, to);
      return;
    }
    try (VolumeUpdate update = image.open()) {
      changeable(update, from);
      Dectape tape = Dectape.of(name(), update.volume().toBytes());
      tape.renameEvenIfTaken(Objects.requireNonNull(tape.find(from)), to);
      image.commit(update, pdp9.common.volume.Volume.of(tape));
    }
    image.warnings.report(Diagnostic.warning(name() + ": .RENAM has left two files named " + to));
  }

  @Override
  public void clear() {
    try (VolumeUpdate update = image.open()) {
      update.volume().clear();
      image.commit(update);
    }
  }

  @Override
  public int blocks() {
    return image.volume().blocks();
  }

  @Override
  public int[] readBlock(int block, boolean backward) {
    return image.volume().readBlock(block, backward);
  }

  @Override
  public void writeBlock(int block, boolean backward, int[] words) {
    image.writeBlock(block, backward, words);
  }

  @Override
  public void flush() {
    if (image.hasUnsavedBlocks()) {
      try (VolumeUpdate update = image.open()) {
        image.commit(update);
      }
    }
  }

  @Override
  public boolean keepsImageRecords() {
    return true;
  }
}
