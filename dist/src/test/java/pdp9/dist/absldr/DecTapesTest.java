package pdp9.dist.absldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.dist.Toolchain.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.dist.Toolchain;
import pdp9.dist.Toolchain.Outcome;

/** DEC's own tapes and library, which need the kits. */
class DecTapesTest {
  private static final Path LINK = Toolchain.TESTDATA.resolve("conformance/link");

  @TempDir Path folder;

  /** The addresses are those of SIMH's test script. A diagnostic types only to complain. */
  @ParameterizedTest
  @CsvSource({
    "d01a, 22, 13041, 13030",
    "d02a, 22, 6265, 06256",
    "d0ba, 100, 100, 00144",
    "d0db, 17500, 17500, 17521",
    "d0ea, 17400, 17400, 17474",
    "d0fa, 17400, 17400, 17512"
  })
  void diagnosticsPass(String name, String at, String start, String pass) {
    Path tape = Toolchain.kit("maindec-9a-" + name + "-ph.rim");
    Outcome outcome =
        run(
                "absldr",
                "run",
                tape,
                "--at",
                at,
                "--switches",
                at,
                "--start",
                start,
                "--stop",
                pass,
                "--limit",
                40_000_000)
            .ok();
    assertTrue(outcome.err().startsWith("stopped at " + pass), outcome.err());
    assertEquals("", outcome.out().replace("\007", "").strip());
  }

  @Test
  void focalLoadsAsInSimh() throws IOException {
    Path tape = Toolchain.kitFile("focal15.zip", "focal15.bin", folder);
    // No word of the tape has this value, so what still has it was not loaded.
    String printed =
        Toolchain.simh(folder, "deposit 0-77777 123457", "load focal15.bin", "examine 0-77777");
    List<String> rows =
        printed
            .lines()
            .filter(line -> line.matches("[0-7]+:\t[0-7]{6}") && !line.endsWith("123457"))
            .map(line -> "0".repeat(13 - line.length()) + line.replace(":\t", " "))
            .toList();
    assertTrue(rows.size() > 6000);
    assertEquals(rows, run("absldr", "load", tape).ok().out().lines().toList());
  }

  @Test
  void fortranProgramPrintsWhatItDoesUnderAdss() throws IOException {
    Path system = Toolchain.kitFile("adss15.zip", "adss15_32k.dtp", folder);
    Path main = LINK.resolve("fmain.bin");
    Path sub = LINK.resolve("fsub.bin");
    Path data = LINK.resolve("fdata.bin");
    Path program = folder.resolve("f.abs");
    run("linkldr", "-o", program, "--library", system + ":.LIBR.BIN", main, sub, data).ok();
    assertEquals(
        Toolchain.decTools(folder, "run", main, sub, data).ok().out(),
        run("absldr", "run", program).ok().out());
  }
}
