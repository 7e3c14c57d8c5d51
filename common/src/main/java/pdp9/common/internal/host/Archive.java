package pdp9.common.internal.host;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import pdp9.common.diagnostic.BadInputException;

/** Archives and compressed files, which may hold any number of images, and are never written. */
public final class Archive {
  /** The bytes that {@link #isArchive} needs: as far as the end of tar's mark. */
  public static final int HEAD = 262;

  private static final List<String> MARKS =
      List.of(
          "\037\213\010",
          "PK\003\004",
          "PK\005\006",
          "\3757zXZ\0",
          "7z\274\257\047\034",
          "(\265/\375");

  private Archive() {}

  /** Whether a file that starts so is gzip, zip, xz, 7z, zstd, bzip2 or tar. */
  public static boolean isArchive(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, HEAD), StandardCharsets.ISO_8859_1);
    for (String mark : MARKS) {
      if (start.startsWith(mark)) {
        return true;
      }
    }
    return (start.startsWith("BZh") && start.startsWith("1AY&SY", 4))
        || (start.startsWith("ustar", 257) && start.charAt(99) == 0);
  }

  /** Refuses a change to the file, or to anything in it, if it is an archive. */
  public static void refuse(String name, File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      if (isArchive(in.readNBytes(HEAD))) {
        throw refusal(name);
      }
    }
  }

  public static BadInputException refusal(String name) {
    return new BadInputException(
        name + ": the file is compressed or an archive, which is read but never written",
        "unpack it and change the unpacked file, or choose another name for the output");
  }
}
