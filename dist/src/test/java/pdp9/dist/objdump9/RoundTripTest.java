package pdp9.dist.objdump9;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.isa.Cpu;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;
import pdp9.dist.Toolchain;

/** What --source writes, macro9 assembles to the same program. These tests need no kits. */
class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("objdump9.seeds", 150);

  @TempDir Path folder;

  private interface Trial {
    void run(Random random) throws IOException;
  }

  private static void forSeeds(Trial trial) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      assertAll("seed " + seed, () -> trial.run(random));
    }
  }

  static Stream<Path> recordedFromDec() throws IOException {
    List<Path> files;
    try (var all = Files.list(Toolchain.TESTDATA.resolve("conformance/dos-macro"))) {
      files = all.filter(file -> file.toString().endsWith(".bin")).sorted().toList();
    }
    Path link = Toolchain.TESTDATA.resolve("conformance/link");
    return Stream.concat(
        files.stream(), Stream.of(link.resolve("main.bin"), link.resolve("sub.bin")));
  }

  @ParameterizedTest
  @MethodSource("recordedFromDec")
  void whatDecsAssemblersPunched(Path file) throws IOException {
    RoundTrip.check(file, folder);
  }

  @Test
  void randomRelocatablePrograms() {
    forSeeds(random -> RoundTrip.check(assemble(RandomSource.of(random)), folder));
  }

  @Test
  void randomLinkedProgramsWithTheirSymbols() {
    forSeeds(
        random -> {
          String source = RandomSource.of(random).replaceAll("\t.(GLOBL|IODEV) .*\n", "");
          Path unit = folder.resolve("unit.bin");
          Path program = folder.resolve("linked.abs");
          Path symbols = folder.resolve("linked.sym");
          // The externals are now undefined symbols, to which -k gives a word each.
          Toolchain.run("macro9", "-k", write(source), "-o", unit);
          Toolchain.run("linkldr", "-o", program, "--symbols", symbols, "--memory", "16K", unit)
              .ok();
          assertTrue(RoundTrip.check(program, folder, "--symbols", symbols).contains("FIRST"));
        });
  }

  @Test
  void anyUnitInAnAssemblersOrder() {
    forSeeds(
        random -> {
          byte[] tape = RelocatableWriter.write(List.of(RandomUnit.of(random)));
          RoundTrip.check(Files.write(folder.resolve("random.bin"), tape), folder);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"PDP15_BANK_MODE", "PDP15_PAGE_MODE"})
  void anyUnitOfAPdp15(Cpu cpu) {
    List<String> sources = new ArrayList<>();
    forSeeds(
        random -> {
          Path file = random.nextBoolean() ? assemble(RandomSource.of(random)) : withModes(random);
          String refusal = Toolchain.run("objdump9", options(cpu, "--source", file)).err();
          if (!refusal.contains("try --cpu pdp9")) {
            sources.add(RoundTrip.check(file, folder, options(cpu)));
          }
        });
    assertTrue(sources.size() > SEEDS / 2, "too many units were refused");
    assertTrue(sources.stream().anyMatch(source -> source.contains(".DBREL")));
  }

  /** A random unit with loader codes 31 and 32 among its words. */
  private Path withModes(Random random) throws IOException {
    List<LoaderItem> items = new ArrayList<>(RandomUnit.of(random).items());
    int origins = 0;
    for (int at = items.size() - 1; at > 0; at--) {
      if (origins > 0 && items.get(at) instanceof LoaderItem.Stored && random.nextInt(12) == 0) {
        items.add(at, new LoaderItem.BankRelocation(random.nextBoolean(), 0));
      } else if (items.get(at) instanceof LoaderItem.LoadAddress) {
        origins++;
      }
    }
    return Files.write(
        folder.resolve("random.bin"), RelocatableWriter.write(List.of(Unit.of(items))));
  }

  private static Object[] options(Cpu cpu, Object... more) {
    List<Object> options = new ArrayList<>(List.of("--cpu", cpu.isPdp15() ? "pdp15" : "pdp9"));
    if (cpu.isPageMode()) {
      options.add("--page-mode");
    }
    options.addAll(List.of(more));
    return options.toArray();
  }

  @ParameterizedTest
  @EnumSource
  void anyAbsoluteFile(Cpu cpu) {
    forSeeds(
        random -> {
          var builder = new AbsoluteProgram.Builder();
          int origin = place(random);
          for (int runs = 1 + random.nextInt(5); runs > 0; runs--) {
            int from = random.nextBoolean() ? place(random) : origin + random.nextInt(40);
            for (int at = from; at < Math.min(from + 30, 0100000); at++) {
              builder.store(at, word(random, origin));
            }
          }
          int start = List.of(-1, 0, origin, random.nextInt(0100000)).get(random.nextInt(4));
          var program = builder.build(start < 0 ? OptionalInt.empty() : OptionalInt.of(start));
          boolean loader = random.nextBoolean();
          byte[] tape =
              loader ? AbsoluteTape.writeWithLoader(program) : AbsoluteTape.write(program);
          RoundTrip.check(Files.write(folder.resolve("random.abs"), tape), folder, options(cpu));
        });
  }

  @ParameterizedTest
  @EnumSource
  void anyReadInTape(Cpu cpu) {
    forSeeds(
        random -> {
          int origin = Math.min(place(random), 077700);
          int[] words =
              IntStream.range(0, 12 + random.nextInt(50)).map(at -> word(random, origin)).toArray();
          int start = List.of(-1, 0, origin, random.nextInt(020000)).get(random.nextInt(4));
          var tape = ReadInTape.of(words, start < 0 ? OptionalInt.empty() : OptionalInt.of(start));
          Path file = Files.write(folder.resolve("random.rim"), tape.write());
          RoundTrip.check(file, folder, options(cpu, "--at", Integer.toOctalString(origin)));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t.END",
        "\t.BLOCK 17777\n\t.END",
        "\t.GLOBL E\n\t.END",
        "\t.GLOBL K\nK=123\n\tLAC K\n\t.END",
        "\t.GLOBL K\nK=700406\n\tK\n\t.END",
        "\t.GLOBL LAC\nLAC\t0\n\t200000 LAC\n\t.DSA LAC\n\t.END",
        "\t.GLOBL E\nA\tLAC (B\n\tLAC (B\n\tJMS* E\nB\t0\n\t.END A",
        "\t.GLOBL E\nK=(E\nA\tLAC (K\n\t.END A",
        "\t.GLOBL E\nUNUSED=(5\n\tLAC (6\n\t.END",
        "A\t1\n\t2\n\t.LOC A\n\t3\n\t.LOC A+2\n\tJMP A\n\t.END",
        "A\tJMP A+17777\n\t.DSA A-1\n\t.DSA A+77777\n\t.END A+5",
        "A\tLAC B\n\t.LOC 100\nB\tJMP A\n\t.LOC A+1\n\tDAC B\n\t.END A",
        "\t.GLOBL E\n\t.LOC 20100\nA\tJMS* E\n\tLAC (A\n\t.END A",
        "A\t.REALR 1,2,A,34,A,4\n\t.IDLE\n\t.RLXIT A\n\t.TIMER 5,A,6\n\t.END A",
        "\t.GLOBL E\nK=(JMP A\n\t0+1\nA\tLAC (7\n\tLAC K\n\t.END",
        "\t.GLOBL .WAIT\nA\tJMS* .WAIT\n\t4\n\t12\n\tJMP A\n\t.END A",
        "\t.GLOBL .READ\n.READ\t0\n\t4; 10; .DSA .READ; -2\n\tJMP* .READ\n\t.END",
        "\t.GLOBL E,G\nA\tJMS* E\n\tLAC (5\n\t.LOC 1000\nG\tJMP A\n\tLAC (G\n\t.END G",
        "A\t.BLOCK 100\n\t.LOC 10\n\t5\n\t.END A",
        "\t.GLOBL E\nA\tLAC (CAL A\n\tLAC (A\n\t.DSA (CAL A+1\n\tTAD (CAL A\n\t.END",
        "\t.ABS\n\t.END 100",
        "\t.ABS\n\t.LOC 77777\n\tJMP .\n\t.END 77777",
      })
  void awkwardPrograms(String source) throws IOException {
    RoundTrip.check(assemble(source + "\n"), folder);
  }

  @Test
  void eachUnitOfALibraryOnADectape() throws IOException {
    Path link = Toolchain.TESTDATA.resolve("conformance/link");
    Path library = folder.resolve("both.bin");
    Files.write(library, Files.readAllBytes(link.resolve("main.bin")));
    Files.write(library, Files.readAllBytes(link.resolve("sub.bin")), StandardOpenOption.APPEND);
    Path tape = folder.resolve("work.dtp");
    Toolchain.run("pip9", "new", tape).ok();
    Toolchain.run("pip9", "copy", library, tape + ":").ok();
    Toolchain.run("objdump9", "--source", "--out-dir", folder, tape + ":*.BIN").ok();
    for (String unit : List.of("main", "sub")) {
      Path again = folder.resolve(unit + ".bin");
      Toolchain.run("macro9", folder.resolve(unit + ".src"), "-o", again).ok();
      assertEquals(
          "", Toolchain.run("objdump9", "--diff", link.resolve(unit + ".bin"), again).ok().out());
    }
  }

  /** Often just below a bank's end, so that programs cross it. */
  private static int place(Random random) {
    int bank = 020000 * random.nextInt(4);
    return bank + List.of(0, 017760, random.nextInt(020000)).get(random.nextInt(3));
  }

  /** Pure chance seldom makes a reference into the program, or a Monitor call. */
  private static int word(Random random, int origin) {
    int near = origin + random.nextInt(60);
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(01000000);
      case 1 -> 0640000 + random.nextInt(0140000);
      case 2 -> near;
      case 3, 4 -> random.nextInt(021);
      default -> random.nextInt(26) * 020000 + (near & 017777);
    };
  }

  private Path write(String source) throws IOException {
    return Files.writeString(folder.resolve("first.src"), source);
  }

  private Path assemble(String source) throws IOException {
    Path binary = folder.resolve("first.out");
    var outcome = Toolchain.run("macro9", write(source), "-o", binary);
    assertEquals(0, outcome.status(), () -> outcome.err() + source);
    return binary;
  }
}
