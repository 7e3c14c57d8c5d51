package pdp9.common.file;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import pdp9.common.Samples;

/** What the years put round a tape's data: leader of any sort, titles, torn ends and noise. */
final class Wear {
  private final Random random;

  Wear(Random random) {
    this.random = random;
  }

  /** The tape's data, with at least an inch of leader between it and anything else. */
  byte[] around(byte[] tape) {
    return Samples.joined(
        extra(), leader(), extra(), leader(), withoutLeader(tape), leader(), extra(), blank(0));
  }

  /**
   * The same with little or no blank tape between the data and what is not. Nobody could tell junk
   * there that has only the frames of words or of text, so there is none such.
   */
  byte[] closeAround(byte[] tape) {
    return Samples.joined(
        blank(10),
        plainJunk(),
        new byte[random.nextInt(10)],
        withoutLeader(tape),
        new byte[random.nextInt(10)],
        plainJunk(),
        blank(0));
  }

  private byte[] plainJunk() {
    while (true) {
      byte[] junk = extra();
      boolean words = true;
      boolean text = true;
      for (byte frame : junk) {
        words &= frame == 0 || (frame & 0300) == 0200;
        text &=
            (frame & 0177) == 0
                || (frame & 0177) >= 007 && (frame & 0177) <= 015
                || (frame & 0177) >= 032;
      }
      if (junk.length == 0 || (!words && !text)) {
        return junk;
      }
    }
  }

  static byte[] withoutLeader(byte[] tape) {
    int from = 0;
    int to = tape.length;
    while (tape[from] == 0) {
      from++;
    }
    while (tape[to - 1] == 0) {
      to--;
    }
    return Arrays.copyOfRange(tape, from, to);
  }

  private byte[] extra() {
    return switch (random.nextInt(7)) {
      case 0 -> picturedTitle();
      case 1 -> writtenTitle();
      case 2 -> noise(1 + random.nextInt(8));
      case 3 -> noise(1 + random.nextInt(100));
      case 4 -> tornEnd();
      default -> new byte[0];
    };
  }

  private byte[] blank(int least) {
    return new byte[least + random.nextInt(200)];
  }

  private byte[] leader() {
    if (random.nextInt(4) > 0) {
      return blank(10);
    }
    byte[] rubouts = new byte[10 + random.nextInt(60)];
    Arrays.fill(rubouts, (byte) (random.nextBoolean() ? 0377 : 0177));
    return Samples.joined(blank(10), rubouts, blank(10));
  }

  /** Letters five frames wide, and up to eight holes high. */
  private byte[] picturedTitle() {
    var frames = new ByteArrayOutputStream();
    int height = (0400 >> random.nextInt(3)) - 1;
    for (int letters = 1 + random.nextInt(20); letters > 0; letters--) {
      int middle = 1 + random.nextInt(height);
      frames.write(random.nextBoolean() ? height : random.nextInt(height + 1));
      frames.writeBytes(new byte[] {(byte) middle, (byte) middle, (byte) middle});
      frames.write(random.nextInt(height + 1));
      frames.writeBytes(new byte[1 + random.nextInt(2)]);
    }
    return frames.toByteArray();
  }

  private byte[] writtenTitle() {
    String words = Samples.name(random) + " " + Samples.name(random) + " 1967";
    String line = random.nextBoolean() ? words : words + "\r\n";
    return punched(line, random.nextInt(3));
  }

  /** Channel 8 is never punched for 0, always for 1, and makes the parity even for 2. */
  static byte[] punched(String text, int channel8) {
    byte[] frames = text.getBytes(StandardCharsets.US_ASCII);
    for (int at = 0; at < frames.length; at++) {
      frames[at] |= (byte) ((channel8 == 2 ? Integer.bitCount(frames[at]) : channel8) << 7);
    }
    return frames;
  }

  private byte[] noise(int length) {
    byte[] frames = new byte[length];
    random.nextBytes(frames);
    return frames;
  }

  /** A slanting tear looks to the reader like holes that thin out. */
  private byte[] tornEnd() {
    var frames = new ByteArrayOutputStream();
    boolean upper = random.nextBoolean();
    for (int gone = 0; gone < 8; gone += 1 + random.nextInt(2)) {
      frames.write(upper ? 0377 << gone : 0377 >> gone);
    }
    return frames.toByteArray();
  }
}
