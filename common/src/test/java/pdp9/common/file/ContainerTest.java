package pdp9.common.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.Samples;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AsciiRecords;

class ContainerTest {
  private static final String TEXT = "\tHLT\n\t.END\n";
  private static final byte[] SOURCE = TEXT.getBytes(ISO_8859_1);

  @TempDir Path folder;

  private static byte[] image() {
    Dectape tape = Dectape.create("t", 578);
    tape.add(
        FileName.parse("A.SRC"), TapeFile.ofRecords(AsciiRecords.of("a", TEXT, Faults.strict())));
    return tape.toBytes();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(Map<String, byte[]> members, int level) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      out.setLevel(level);
      for (var member : new TreeMap<>(members).entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return packed.toByteArray();
  }

  private String save(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  private static void assertRefused(String part, Executable reading) {
    var fault = assertThrows(BadInputException.class, reading).diagnostic();
    String all = fault.message() + " " + fault.notes();
    assertTrue(all.contains(part), all);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsReadByName() throws Exception {
    String pipe = folder.resolve("pipe").toString();
    assertEquals(0, new ProcessBuilder("mkfifo", pipe).start().waitFor());
    String image = save("t.dtp", image());
    Process writer = new ProcessBuilder("sh", "-c", "cat \"$0\" > \"$1\"", image, pipe).start();
    assertEquals(TEXT, InputFile.read(pipe + ":A.SRC").text("text"));
    assertEquals(0, writer.waitFor());
  }

  @Test
  void aStreamOfAnyLengthComesWhole() {
    for (int length : new int[] {0, 1, 511, 512, 513, 65535, 65536, 65537, 131072, 200001}) {
      byte[] bytes = new byte[length];
      new Random(length).nextBytes(bytes);
      Arrays.fill(bytes, length / 4, length * 3 / 4, (byte) 0);
      assertArrayEquals(bytes, InputFile.read("in", new ByteArrayInputStream(bytes)).bytes());
    }
  }

  @Test
  void gzipIsReadAsItIs() throws IOException {
    InputFile file = InputFile.read(save("prog.src.gz", gzip(SOURCE)));
    assertEquals(List.of(TEXT, "prog"), List.of(file.text("text"), file.stem()));
    assertEquals(TEXT, InputFile.read(save("t.gz", gzip(image())) + ":A.SRC").text("text"));
    var twoMembers = new ByteArrayInputStream(Samples.joined(gzip(SOURCE), gzip(SOURCE)));
    assertEquals(TEXT + TEXT, InputFile.read("stdin", twoMembers).text("text"));
  }

  @Test
  void damagedGzipIsNamed() throws IOException {
    byte[] packed = gzip(image());
    String cut = save("cut.gz", Arrays.copyOf(packed, packed.length - 20));
    assertRefused("the gzip file has been cut short", () -> InputFile.read(cut));
    packed[packed.length - 6] ^= 1;
    assertRefused("the gzip file is damaged", () -> InputFile.read(save("bad.gz", packed)));
  }

  @Test
  void membersOfAZipArchive() throws IOException {
    var members = Map.of("kit/T.DTP", image(), "a/x.src", SOURCE, "b/x.src", gzip(SOURCE));
    String kit = save("kit.zip", zip(members, Deflater.BEST_SPEED));
    assertEquals(FileKind.DECTAPE, InputFile.read(kit + ":kit/T.DTP").kind());
    assertEquals(TEXT, InputFile.read(kit + ":t.dtp:A.SRC").text("text"));
    assertEquals(TEXT, InputFile.read(kit + ":b/x.src").text("text"));
    assertEquals("x.src", InputFile.read(kit + ":a/x.src").fileName());
    assertEquals(kit, InputFile.read(kit + ":a/x.src").hostFile().getPath());
    assertRefused("2 members fit", () -> InputFile.read(kit + ":x.src"));
    assertRefused("no such member", () -> InputFile.read(kit + ":other"));
    assertRefused("a/x.src, b/x.src, kit/T.DTP", () -> InputFile.read(kit + ":").dectape());
  }

  @Test
  void aDamagedZipArchiveIsNamed() throws IOException {
    byte[] kit = zip(Map.of("x.src", SOURCE), Deflater.NO_COMPRESSION);
    String cut = save("cut.zip", Arrays.copyOf(kit, kit.length - 30));
    assertRefused("damaged or cut short", () -> InputFile.read(cut + ":x.src"));
    kit[new String(kit, ISO_8859_1).indexOf("HLT")] = 'X';
    assertRefused("checksum is wrong", () -> InputFile.read(save("bad.zip", kit) + ":x.src"));
  }

  @Test
  void theLimitHoldsForTheUnpackedSize() throws IOException {
    byte[] lines = new byte[InputFile.MAX_BYTES + 1];
    Arrays.fill(lines, (byte) '\n');
    String bomb = save("bomb.gz", gzip(lines));
    assertRefused("unpacked file is larger than the limit of 16 MB", () -> InputFile.read(bomb));
    String kit = save("bomb.zip", zip(Map.of("x", lines), Deflater.BEST_SPEED));
    assertRefused("larger than the limit of 16 MB", () -> InputFile.read(kit + ":x"));
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] bytes, int from, int count) {
            return count;
          }
        };
    assertRefused("larger than the limit", () -> InputFile.read("zeros", endless));
  }

  @Test
  void otherArchivesAreNamed() {
    byte[] tar = new byte[10240];
    System.arraycopy("ustar  \0".getBytes(ISO_8859_1), 0, tar, 257, 8);
    System.arraycopy(SOURCE, 0, tar, 512, SOURCE.length);
    Map.of(
            "tar -xf", tar,
            "bunzip2", HexFormat.of().parseHex("425a6839314159265359c1c080e2"),
            "unxz", HexFormat.of().parseHex("fd377a585a000004e6d6b446"))
        .forEach((tool, bytes) -> assertRefused(tool, () -> InputFile.of("x", bytes).text("text")));
  }

  @Test
  void byteSwappedImagesAreNamed() {
    byte[] image = image();
    Map.of(1, "each pair of bytes", 2, "the halves", 3, "reverse order")
        .forEach(
            (order, words) -> {
              byte[] swapped = new byte[image.length];
              for (int at = 0; at < image.length; at++) {
                swapped[at ^ order] = image[at];
              }
              assertRefused(words, () -> InputFile.of("x", swapped).dectape());
            });
  }

  @Test
  void simhsNarrowContainersAreNamed() {
    byte[] sixteen = new byte[578 * 512];
    new Random(1).nextBytes(sixteen);
    assertRefused("16-bit container", () -> InputFile.of("x", sixteen).dectape());
    byte[] twelve = Arrays.copyOf(sixteen, 1474 * 258);
    for (int at = 1; at < twelve.length; at += 2) {
      twelve[at] &= 017;
    }
    assertRefused("12-bit container", () -> InputFile.of("x", twelve).dectape());
    Arrays.fill(sixteen, (byte) '\n');
    assertEquals(FileKind.TEXT, InputFile.of("x", sixteen).kind());
  }

  @Test
  void aPaddedImageReadsAndKeepsItsLength() {
    for (int length : new int[] {591872 + 512, 1 << 20, 1474560}) {
      Dectape tape = InputFile.of("x", Arrays.copyOf(image(), length)).dectape();
      assertEquals("A.SRC", tape.files().get(0).name().toString());
      assertEquals(List.of(), tape.verify());
      assertEquals(length, tape.toBytes().length);
    }
    byte[] paperTape = Arrays.copyOf(Samples.conformance("link/sub.bin"), 1 << 20);
    assertEquals(FileKind.RELOCATABLE, InputFile.of("x", paperTape).kind());
  }

  @Test
  void anEmptyFileIsABlankTape() {
    Dectape tape = InputFile.of("new.dtp", new byte[0]).dectape();
    assertFalse(tape.hasDirectory());
    assertEquals(578, tape.blocks());
  }
}
