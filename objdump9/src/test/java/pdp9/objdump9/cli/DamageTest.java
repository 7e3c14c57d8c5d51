package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static pdp9.objdump9.cli.Call.objdump9;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.file.InputFile;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;

/** Whatever has happened to a tape, every mode gives a sound document or a proper message. */
class DamageTest {
  private static final int SEEDS = Integer.getInteger("objdump9.seeds", 70);
  private static final List<Path> TAPES =
      List.of(
          Samples.MAIN,
          Samples.FORTRAN,
          Samples.ABSOLUTE,
          Samples.READ_IN,
          Samples.CONFORMANCE.resolve("dos-macro/pool.bin"),
          Samples.CONFORMANCE.resolve("dos-macro/absrel.bin"),
          Samples.CONFORMANCE.resolve("dos-macro/system.bin"));

  @TempDir Path folder;

  @Test
  void wornAndTornTapes() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Path original = TAPES.get(seed % TAPES.size());
      byte[] tape = Files.readAllBytes(original);
      for (int holes = 1 + random.nextInt(4); holes > 0; holes--) {
        tape[215 + random.nextInt(tape.length - 430)] ^= (byte) (1 << random.nextInt(8));
      }
      int length = random.nextInt(4) == 0 ? 1 + random.nextInt(tape.length) : tape.length;
      assertAll("seed " + seed, () -> everyMode(Arrays.copyOf(tape, length), original));
    }
  }

  @Test
  void senselessItemsUnderSoundChecksums() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Path original = TAPES.get(List.of(0, 1, 4, 5, 6).get(seed % 5));
      List<IopsRecord> records = new ArrayList<>();
      for (IopsRecord record : InputFile.read(original.toString()).units().get(0).records()) {
        int[] data = record.data();
        data[random.nextInt(data.length)] ^= 1 << random.nextInt(18);
        records.add(IopsRecord.of(IopsRecord.BINARY, data));
      }
      assertAll("seed " + seed, () -> everyMode(IopsTape.write(records), original));
    }
  }

  private void everyMode(byte[] tape, Path original) throws IOException {
    Path file = Files.write(folder.resolve("worn"), tape);
    Call json = objdump9("--json", file);
    Call picture = objdump9("--svg", file);
    Call report = objdump9(file);
    for (Call call :
        List.of(
            json,
            picture,
            report,
            objdump9("--source", file),
            objdump9("--diff", file, original))) {
      assertFalse(call.err().contains("internal error"), call.err());
    }
    assertEquals(report.err().contains("error:") ? 1 : 0, report.status());
    assertEquals(report.status(), json.status());
    Document document = Document.parse(json.out()).at("files.0");
    if (!List.of("unreadable", "text").contains(document.get("kind"))) {
      int covered = 0;
      for (Document part : document.at("parts").list()) {
        assertEquals(covered, part.get("offset"));
        covered += (Integer) part.get("length");
      }
      assertEquals(tape.length, covered);
      assertFalse(Drawing.of(picture).all("use").isEmpty());
    }
  }
}
