package pdp9.common.dectape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pdp9.common.diagnostic.Faults;
import pdp9.common.word.Octal;

/** Finds files, and pieces of files, that the directory no longer leads to. */
final class LostChains {
  private LostChains() {}

  /** An entry for the head of each chain, named for its block: {@code LB0105.SRC}. */
  static List<Entry> find(Dectape tape, TapeImage image) {
    // Free blocks hold deleted files, so they count only when no map says which are free.
    boolean mapped = tape.hasDirectory() && tape.directory().inUse().get(Directory.BLOCK);
    BitSet left = new BitSet();
    BitSet linkedTo = new BitSet();
    for (BlockMap.Block block : BlockMap.of(tape)) {
      int number = block.number();
      boolean unclaimed =
          block.use() == BlockMap.Use.LOST || (!mapped && block.use() == BlockMap.Use.FREE);
      if (unclaimed && holdsData(image, number)) {
        left.set(number);
        linkedTo.set(image.link(number, isBackward(image, number)));
      }
    }
    List<Entry> entries = new ArrayList<>();
    while (!left.isEmpty()) {
      BitSet heads = (BitSet) left.clone();
      heads.andNot(linkedTo);
      // A chain that loops has no head.
      int first = (heads.isEmpty() ? left : heads).nextSetBit(0);
      String name = "LB" + Octal.padded(first, 4);
      TapeFile content =
          tape.read(new Entry(-1, FileName.parse(name), first, false), Faults.collecting());
      Entry entry = new Entry(-1, FileName.parse(name + extension(content)), first, false);
      entries.add(entry);
      left.clear(first);
      left.andNot(tape.chain(entry).toSet());
    }
    return entries;
  }

  private static String extension(TapeFile content) {
    if (content.mode() == DataMode.IOPS_ASCII) {
      return ".SRC";
    } else if (content.mode() == DataMode.IOPS_BINARY) {
      return ".BIN";
    }
    return content.program() == null ? ".DAT" : ".ABS";
  }

  /** With no block before it to say, the direction is the one in which a block makes sense. */
  static boolean isBackward(TapeImage image, int block) {
    return !startsData(image.read(block, false)) && startsData(image.read(block, true));
  }

  private static boolean holdsData(TapeImage image, int block) {
    return startsData(image.read(block, false)) || startsData(image.read(block, true));
  }

  private static boolean startsData(int[] block) {
    return RecordScan.isSound(block, 0) || AbsoluteWords.startsProgram(block);
  }
}
