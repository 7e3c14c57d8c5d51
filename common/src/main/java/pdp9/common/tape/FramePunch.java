package pdp9.common.tape;

import java.util.Arrays;

/** Builds a paper-tape image, one frame a byte. */
public final class FramePunch {
  /** The blank frames that DEC's handler punches at each end of a tape. */
  public static final int LEADER = 220;

  private byte[] frames = new byte[2048];
  private int length;

  public void frame(int frame) {
    if (length == frames.length) {
      frames = Arrays.copyOf(frames, length * 2);
    }
    frames[length++] = (byte) frame;
  }

  public void blank(int count) {
    for (int i = 0; i < count; i++) {
      frame(0);
    }
  }

  /** Three frames with channel 7 blank. */
  public void word(int word) {
    for (int shift = 12; shift >= 0; shift -= 6) {
      frame(BinaryFrames.CHANNEL_8 | ((word >> shift) & 077));
    }
  }

  /** Three frames in which channel 7 makes the parity odd. */
  void wordWithParity(int word) {
    for (int shift = 12; shift >= 0; shift -= 6) {
      int frame = BinaryFrames.CHANNEL_8 | ((word >> shift) & 077);
      frame((Integer.bitCount(frame) & 1) == 0 ? frame | BinaryFrames.CHANNEL_7 : frame);
    }
  }

  /** The word that ends a hardware read-in: channel 7 is punched in its third frame. */
  void lastReadInWord(int word) {
    word(word);
    frames[length - 1] = (byte) (frames[length - 1] | BinaryFrames.CHANNEL_7);
  }

  public byte[] toBytes() {
    return Arrays.copyOf(frames, length);
  }
}
