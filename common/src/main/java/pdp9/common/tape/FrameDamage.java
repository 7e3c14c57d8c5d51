package pdp9.common.tape;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the single frames of a paper tape that their format does not allow. */
public final class FrameDamage {
  private static final int CHARACTER = 0177;

  private final byte[] tape;
  private final BitSet offsets = new BitSet();

  public FrameDamage(byte[] tape) {
    this.tape = tape;
  }

  /** The bad frames that the checks have found so far. */
  public BitSet offsets() {
    return offsets;
  }

  /** Checks a record that was read from this tape, and says whether it is sound. */
  public boolean check(IopsRecord record) {
    boolean addsUp = record.checksumIsRight();
    boolean sound = addsUp;
    for (int at = record.span().start(); at < record.span().end(); at++) {
      // The reader passes over a frame without channel 8, so that matters only if the sum is wrong.
      if (has(at, BinaryFrames.CHANNEL_8) ? !hasOddParity(at) : !addsUp) {
        offsets.set(at);
        sound = false;
      }
    }
    return sound;
  }

  /** The same for a block. It has no parity, so only damage to channels 7 and 8 can be placed. */
  public boolean check(AbsoluteBlock block) {
    boolean sound = block.checksumIsRight();
    for (int at = block.span().start(); !sound && at < block.span().end(); at++) {
      if (!has(at, BinaryFrames.CHANNEL_8) || has(at, BinaryFrames.CHANNEL_7)) {
        offsets.set(at);
      }
    }
    return sound;
  }

  /** Checks the tape as text, if it was punched with parity. */
  public void checkText() {
    boolean parity = AsciiTape.hasEvenParity(tape);
    Span text = AsciiTape.span(tape);
    for (int at = text.start(); parity && at < text.end(); at++) {
      int character = tape[at] & CHARACTER;
      if (character != 0 && character != CHARACTER && hasOddParity(at)) {
        offsets.set(at);
      }
    }
  }

  /** The words in a stretch that no reader could make sense of, taken from its first frame on. */
  public static int[] wordsIn(byte[] tape, Span span) {
    BinaryFrames frames = new BinaryFrames(Arrays.copyOfRange(tape, span.start(), span.end()));
    return frames.words(0, frames.wordsFrom(0));
  }

  private boolean has(int at, int channel) {
    return (tape[at] & channel) != 0;
  }

  private boolean hasOddParity(int at) {
    return Integer.bitCount(tape[at] & 0377) % 2 == 1;
  }
}
