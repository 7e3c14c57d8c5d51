package pdp9.dist.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Random damage, for the quick fuzzing that every build does. */
final class Mutation {
  private Mutation() {}

  /** One of the seeds with a few bytes changed, and pieces lost or taken from another. */
  static byte[] of(List<byte[]> seeds, Random random) {
    byte[] bytes = seeds.get(random.nextInt(seeds.size())).clone();
    for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = bytes[random.nextInt(bytes.length)];
        case 2 -> bytes = spliced(bytes, at, random.nextInt(20), new byte[0], random);
        default -> bytes = spliced(bytes, at, 0, seeds.get(random.nextInt(seeds.size())), random);
      }
    }
    return bytes;
  }

  private static byte[] spliced(byte[] bytes, int at, int lost, byte[] donor, Random random) {
    var result = new ByteArrayOutputStream();
    result.write(bytes, 0, at);
    int from = random.nextInt(donor.length + 1);
    result.write(donor, from, Math.min(random.nextInt(40), donor.length - from));
    int rest = Math.min(at + lost, bytes.length);
    result.write(bytes, rest, bytes.length - rest);
    return result.toByteArray();
  }
}
