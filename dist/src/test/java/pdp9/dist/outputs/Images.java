package pdp9.dist.outputs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Images of tapes and disks, most of which the tools cannot read. */
final class Images {
  private Images() {}

  /** By a few words on each. Several are made from {@code tape}, a sound DECtape. */
  static Map<String, byte[]> like(byte[] tape) throws IOException {
    Map<String, byte[]> images = new LinkedHashMap<>();
    images.put("a DECtape", tape);
    images.put("a blank DECtape", new byte[tape.length]);
    images.put("a DECtape that is cut short", Arrays.copyOf(tape, 100_001));
    images.put("a padded DECtape", Arrays.copyOf(tape, 1 << 20));
    images.put("a byte-swapped DECtape", swapped(tape));
    images.put("a compressed DECtape", compressed(tape));
    images.put("another system's DECtape", words(578 * 256, 4, 0777777));
    images.put("a PDP-8's DECtape", words(1474 * 129, 2, 07777));
    images.put("a PDP-11's DECtape", words(578 * 256, 2, 0177777));
    images.put("the start of an 18-bit disk", words(3000, 4, 0777777));
    images.put("an RF09 disk", words(1 << 18, 4, 0777777));
    images.put("a PDP-11's disk", words(4872 * 256, 2, 0177777));
    return images;
  }

  private static byte[] words(int count, int width, int largest) {
    Random random = new Random(count);
    ByteBuffer image = ByteBuffer.allocate(count * width).order(ByteOrder.LITTLE_ENDIAN);
    while (image.hasRemaining()) {
      int word = random.nextInt(largest + 1);
      image = width == 2 ? image.putShort((short) word) : image.putInt(word);
    }
    return image.array();
  }

  private static byte[] swapped(byte[] image) {
    byte[] swapped = new byte[image.length];
    for (int at = 0; at < image.length; at++) {
      swapped[at] = image[at ^ 3];
    }
    return swapped;
  }

  private static byte[] compressed(byte[] image) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(image);
    }
    return bytes.toByteArray();
  }
}
