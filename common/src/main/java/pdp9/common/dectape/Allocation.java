package pdp9.common.dectape;

import java.util.BitSet;

/** The order in which DEC's handlers take free blocks. */
final class Allocation {
  /** Four blocks pass while the tape stops and starts again, so the handlers take every fifth. */
  static final int STRIDE = 5;

  private Allocation() {}

  /** Where a new file starts: the lowest free block but 0, which is left until the last. */
  static int first(BitSet free) {
    int block = free.nextSetBit(1);
    return block < 0 ? 0 : block;
  }

  /** The first {@code count} of the free blocks, in the order that a file would take them. */
  static int[] order(BitSet free, int first, int count, int stride) {
    BitSet left = (BitSet) free.clone();
    int[] blocks = new int[count];
    int block = first;
    boolean backward = false;
    for (int index = 0; index < count; index++) {
      blocks[index] = block;
      left.clear(block);
      int next = search(left, block, backward, stride);
      if (next < 0) {
        // Turning round takes the nearest block: the tape has overshot and must come back anyway.
        next = search(left, block, !backward, 1);
      }
      if (next < 0) {
        next = search(left, block, backward, 1);
      }
      backward = next < block;
      block = next;
    }
    return blocks;
  }

  private static int search(BitSet free, int from, boolean backward, int distance) {
    return backward
        ? free.previousSetBit(Math.max(-1, from - distance))
        : free.nextSetBit(from + distance);
  }
}
