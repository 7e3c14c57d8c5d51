package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RestoreTest extends DiskBench {
  private static final int BLOCK = 1024;
  private static final int TAPE = 576 * BLOCK;
  private static final String LONG = numberedLines(12 * 700);

  /** As DOSSAVE does: the allocation table, and then each block that it marks, on two tapes. */
  private void dump() throws IOException {
    putOnDisk("REN/LONG.SRC", LONG);
    byte[] disk = bytes("d");
    ByteBuffer words = ByteBuffer.wrap(disk).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer dump = ByteBuffer.allocate(2 * TAPE).put(disk, TABLE * BLOCK, BLOCK);
    for (int block = 0; block < 1024; block++) {
      if ((words.getInt(TABLE * BLOCK + 4 * (3 + block / 18)) & (0400000 >> block % 18)) != 0) {
        dump.put(disk, block * BLOCK, BLOCK);
      }
    }
    Files.write(folder.resolve("1.dta"), Arrays.copyOf(dump.array(), TAPE));
    Files.write(folder.resolve("2.dta"), Arrays.copyOfRange(dump.array(), TAPE, 2 * TAPE));
  }

  @Test
  void theDiskComesBackAsItWasOrWithMorePlatters() throws IOException {
    dump();
    ok("restore", "~1.dta", "~2.dta", "~back");
    assertArrayEquals(bytes("d"), bytes("back"));
    ok("restore", "--force", "--platters", "4", "~1.dta", "~2.dta", "~back");
    assertTrue(ok("list", "~back").contains(" of 4096 "));
    assertEquals(LONG, ok("type", "~back:LONG.SRC"));
  }

  @Test
  void theTapesAreNamedForWhatTheyAre() throws IOException {
    dump();
    refused(1, "the first tape of a DOSSAVE dump", "list", "~1.dta");
    refused(1, "a later tape of a DOSSAVE dump", "list", "~2.dta");
    refused(1, "pip9 restore", "copy", "--salvage", "~2.dta:", "~out/");
  }

  @Test
  void wrongTapesAndWrongPlacesAreRefused() throws IOException {
    dump();
    refused(1, "expected the first tape", "restore", "~2.dta", "~1.dta", "~back");
    refused(1, "is on 2 tapes, and 1 is given", "restore", "--force", "~1.dta", "~2.dta");
    refused(1, "does not end with its disk's directory", "restore", "~1.dta", "~t", "~back");
    refused(1, "need block 1775", "restore", "--platters", "5", "~1.dta", "~2.dta", "~back");
    refused(1, "the file already exists", "restore", "~1.dta", "~2.dta", "~d");
    refused(1, "is not a disk image", "restore", "--force", "~1.dta", "~2.dta", "~t");
  }
}
