package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AsciiRecords;
import pdp9.common.volume.Volume;

class DiskInputTest {
  @TempDir Path folder;
  private byte[] image;
  private String path;

  @BeforeEach
  void writeDisk() throws IOException {
    Volume disk = Volumes.newFixedDisk("d", 1);
    disk.makeDirectory("REN", false);
    for (String name : new String[] {"SCR/A.SRC", "REN/A.SRC", "REN/B.SRC"}) {
      disk.replace(
          disk.place(name), TapeFile.ofRecords(AsciiRecords.of("a", name + "\n", Faults.strict())));
    }
    image = disk.toBytes();
    path = Files.write(folder.resolve("d.rf"), image).toString();
  }

  @Test
  void aDiskIsToldByItsContent() {
    assertEquals(FileKind.DISK, InputFile.read(path).kind());
    assertEquals(FileKind.DISK, InputFile.of("a.src", image).kind());
    assertArrayEquals(image, InputFile.read(path).bytes());
  }

  @Test
  void aFileIsNamedByItsDirectoryOrByANameThatOnlyItHas() {
    assertEquals("REN/A.SRC\n", InputFile.read(path + ":ren/a.src").text("text"));
    assertEquals("REN/B.SRC\n", InputFile.read(path + ":B.SRC").text("text"));
    assertEquals("b.src", InputFile.read(path + ":REN/B.SRC").fileName());
    var both = assertThrows(BadInputException.class, () -> InputFile.read(path + ":A.SRC"));
    assertTrue(both.diagnostic().message().contains("2 files fit"));
  }

  @Test
  void aPackedDiskReadsToo() throws IOException {
    Path packed = folder.resolve("d.rf.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(image);
    }
    assertEquals("SCR/A.SRC\n", InputFile.read(packed + ":SCR/A.SRC").text("text"));
  }

  @Test
  void aMisspeltDiskIsNotTakenForAFolder() {
    assertEquals(new TapePath("no.rf", "REN/"), TapePath.parse("no.rf:REN/"));
    assertNull(TapePath.parse("run-12:30/a.src"));
  }
}
