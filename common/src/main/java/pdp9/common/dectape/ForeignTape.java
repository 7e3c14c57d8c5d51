package pdp9.common.dectape;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;

/** A sound DECtape that has no directory of ADSS or DOS, because it is in another format. */
public enum ForeignTape {
  /** The tape on which DOSSAVE began: a disk's allocation table, then its blocks in use. */
  FIRST_OF_DUMP("the first tape of a DOSSAVE dump of a disk", ForeignTape.RESTORE),
  /** A tape on which it went on: nothing but a disk's blocks. */
  REST_OF_DUMP("a later tape of a DOSSAVE dump of a disk", ForeignTape.RESTORE),
  /** A tape of the PDP-7's operating system. */
  DECSYS(
      "a tape of DECsys, the PDP-7's system",
      "these tools do not read its files; SIMH's pdp7 boots it, and objdump9 shows its blocks");

  private static final String RESTORE =
      "pip9 restore TAPE... DISK makes the disk from all the tapes of the dump, in order";

  private static final int BACK_LINK = 0376;
  private static final int MAP_HEADING = 3;
  private static final int FEWEST_DISK_BLOCKS = 02000;
  private static final int DECSYS_DIRECTORY = 2;

  private final String description;
  private final String advice;

  ForeignTape(String description, String advice) {
    this.description = description;
    this.advice = advice;
  }

  /** Completes "the image is ...". */
  public String description() {
    return description;
  }

  Diagnostic refusal(String tape) {
    return Diagnostic.error(tape + ": the image is " + description + ", and has no files to name")
        .withNote(advice);
  }

  static @Nullable ForeignTape of(TapeImage image) {
    if (startsWithAllocationTable(image.read(0, false))) {
      return FIRST_OF_DUMP;
    } else if (hasDecsysDirectory(image.read(DECSYS_DIRECTORY, false))) {
      return DECSYS;
    }
    return holdsDiskBlocks(image) ? REST_OF_DUMP : null;
  }

  /** The disk's size, the blocks that the table covers, a date, their bits, and then zeros. */
  private static boolean startsWithAllocationTable(int[] block) {
    int end = MAP_HEADING + (block[1] + 17) / 18;
    boolean sized = block[0] >= FEWEST_DISK_BLOCKS && block[0] % 8 == 0 && block[1] <= block[0];
    if (!sized || block[1] < 1000 || end > BACK_LINK) {
      return false;
    }
    int bits = 0;
    for (int at = MAP_HEADING; at < BACK_LINK; at++) {
      if (at >= end && block[at] != 0) {
        return false;
      }
      bits |= block[at];
    }
    return bits != 0;
  }

  /** A count of words, then entries of five: type 1, a name, a rising first block, and a start. */
  private static boolean hasDecsysDirectory(int[] block) {
    int programs = 0;
    int previous = DECSYS_DIRECTORY;
    for (int at = 1; at + 4 <= Math.min(block[0], BACK_LINK) && block[at] == 1; at += 5) {
      int first = block[at + 3];
      if (block[at + 1] == 0 || first <= previous || first >= TapeImage.MAPPED_BLOCKS) {
        return false;
      }
      previous = first;
      programs++;
    }
    return programs >= 3 && block[0] < TapeImage.LINK;
  }

  /** A disk's blocks link both ways, so the blocks either side of one both name it. */
  private static boolean holdsDiskBlocks(TapeImage image) {
    BitSet next = new BitSet();
    BitSet previous = new BitSet();
    int recordBlocks = 0;
    for (int number = 0; number < image.blocksPresent(); number++) {
      int[] block = image.read(number, false);
      if (RecordScan.isSound(block, 0)) {
        recordBlocks++;
        next.set(block[TapeImage.LINK]);
        previous.set(block[BACK_LINK]);
      }
    }
    next.and(previous);
    return next.cardinality() >= 4 && 4 * next.cardinality() >= recordBlocks;
  }
}
