package pdp9.linkldr.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.common.cli.CommandRunner;
import pdp9.common.diagnostic.Faults;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;

class MainTest {
  private static final Path CASES =
      Path.of(System.getProperty("checkout", ".."), "testdata/conformance/link");
  private static final Path MAIN = CASES.resolve("main.bin");
  private static final Path SUB = CASES.resolve("sub.bin");

  @TempDir Path folder;
  private byte[] in = new byte[0];
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void writesTheProgramTheMapAndTheSymbolsInSilence() throws IOException {
    Path abs = folder.resolve("p.abs");
    Path map = folder.resolve("p.map");
    Path symbols = folder.resolve("p.sym");
    assertEquals(
        0, run("-o", abs, "--top", "77636", "--map", map, "--symbols", symbols, MAIN, "-l", SUB));
    assertEquals("", out.toString() + err);
    AbsoluteProgram program = program(Files.readAllBytes(abs));
    assertEquals(077603, program.start().orElseThrow());
    assertEquals(0457601, program.core().get(077576));
    assertTrue(Files.readString(map).contains("taken for COUNT, used by MAIN"));
    assertTrue(Files.readAllLines(symbols).contains("77601 G COUNT  SUB"));
  }

  @ParameterizedTest
  @CsvSource({"8K, 17664", "16K, 37664", "24K, 57664", "32K, 77664"})
  void linksFromStandardInputToStandardOutput(String memory, String start) throws IOException {
    in = Files.readAllBytes(MAIN);
    assertEquals(0, run("-o", "-", "--memory", memory, "-", SUB));
    assertEquals(Integer.parseInt(start, 8), program(out.toByteArray()).start().orElseThrow());
  }

  @Test
  void aFailedLinkWritesOnlyItsMapAndKeepsTheOldProgram() throws IOException {
    Path abs = Files.writeString(folder.resolve("p.abs"), "old");
    Path map = folder.resolve("p.map");
    assertEquals(1, run("-o", abs, "--map", map, "--symbols", folder.resolve("p.sym"), MAIN));
    assertSays("undefined global SUB, used by MAIN (" + MAIN + ")");
    assertEquals("old", Files.readString(abs));
    assertEquals(List.of(abs, map), files().stream().sorted().toList());
    List<String> lines = Files.readAllLines(map);
    assertEquals("THE LINK FAILED: no program was written", lines.get(0));
    assertTrue(lines.contains("  SUB    ?????  nothing MAIN"), lines::toString);
    assertTrue(lines.stream().anyMatch(line -> line.startsWith("P MAIN   17664")));
  }

  @Test
  void anInputThatCannotBeReadMarksTheOldMapAsFailed() throws IOException {
    Path map = folder.resolve("p.map");
    assertEquals(0, run("-o", folder.resolve("p.abs"), "--map", map, MAIN, SUB));
    assertEquals(1, run("-o", folder.resolve("p.abs"), "--map", map, folder.resolve("none.bin")));
    assertTrue(Files.readString(map).matches("THE LINK FAILED.*\n  error: .*none.bin.*\n\n"));
  }

  @Test
  void startRequireAndDefineReachTheLinker() {
    assertEquals(0, run("-o", "-", "--start", "1234", "-D", "sub=200", "-D", "COUNT=300", MAIN));
    assertEquals(01234, program(out.toByteArray()).start().orElseThrow());
    out.reset();
    assertEquals(
        0,
        run(
            "-o",
            folder.resolve("p.abs"),
            "--map",
            "-",
            "-u",
            "main",
            "-l",
            MAIN,
            SUB,
            "--start",
            "main"));
    assertTrue(out.toString().contains("main.bin, taken on request"), out::toString);
    assertEquals("", err.toString());
  }

  @ParameterizedTest
  @CsvSource({"SUB", "SUB=8", "SUB=100000", "=5", "A-B=5", "SUB="})
  void aDefinitionNeedsANameAndAnAddress(String definition) {
    assertEquals(2, run("-o", "-", "--define", definition, MAIN));
    assertSays("--define needs a global and an octal address");
  }

  @Test
  void aWarningCanBeTurnedOffOrMadeToFailTheLink() throws IOException {
    Path abs = folder.resolve("p.abs");
    assertEquals(
        0, run("-o", "-", "--no-warn", "defined-again", "--werror", "-DSUB=200", MAIN, SUB));
    assertEquals("", err.toString());
    assertEquals(1, run("-o", abs, "--werror", "-DSUB=200", MAIN, SUB));
    assertSays("error: global SUB is defined twice, by --define and in SUB");
    assertEquals(List.of(), files());
  }

  @Test
  void anUnwritableMapLeavesNoProgram() throws IOException {
    Path map = folder.resolve("missing/p.map");
    assertEquals(1, run("-o", folder.resolve("p.abs"), "--map", map, MAIN, SUB));
    assertSays(map.toString());
    assertEquals(List.of(), files());
  }

  @Test
  void everyBadFileIsReportedInOneRun() throws IOException {
    byte[] tape = Files.readAllBytes(MAIN);
    tape[tape.length / 2] ^= 3;
    Path spoiled = Files.write(folder.resolve("spoiled.bin"), tape);
    assertEquals(1, run("-o", "-", spoiled, CASES.resolve("sub.src"), "-l", folder.resolve("no")));
    assertSays("spoiled.bin: record 2, at byte ");
    assertSays("sub.src: expected relocatable binary, but the file is text");
    assertSays("no: cannot read");
    assertEquals(0, out.size());
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path sub = Files.copy(SUB, folder.resolve("sub.bin"));
    assertTrue(run("-o", sub, MAIN, sub) != 0);
    assertArrayEquals(Files.readAllBytes(SUB), Files.readAllBytes(sub));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.bin | no output file given",
        "-o p.abs | no UNIT given",
        "-o - --map - a.bin | must each name a different file",
        "-o p.abs --memory 12K a.bin | 12K",
        "-o p.abs --top 789 a.bin | 789",
        "-o p.abs --memory 8K --top 20000 a.bin | the top, 20000, is outside 8K of memory",
        "-o p.abs --top 77 a.bin | the top, 00077, is below the bottom, 00100",
        "-o p.abs --handler PPB. a.bin | --handler needs an octal slot and a global"
      })
  void aWrongCallExitsWith2(String call, String message) {
    assertEquals(2, run((Object[]) call.split(" ")));
    assertSays(message);
  }

  @Test
  void aHandlerMayBeNamedForANegativeSlot() {
    Path slots = CASES.resolve("../../link/system/slots.bin");
    assertEquals(
        0, run("-o", folder.resolve("p"), "--handler=-6=sub", "--map", "-", slots, "-l", SUB));
    assertTrue(out.toString().contains("taken for .DAT slot -6, used by SLOTS"), out::toString);
  }

  private int run(Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    return CommandRunner.run(new Main(), words, new ByteArrayInputStream(in), out, err);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static AbsoluteProgram program(byte[] tape) {
    return AbsoluteTape.read("p.abs", tape, Faults.strict()).program();
  }

  private void assertSays(String expected) {
    assertTrue(err.toString().contains(expected), err::toString);
  }
}
