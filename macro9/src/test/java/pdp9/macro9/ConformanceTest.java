package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;

/** Sources beside what the manual prints, or what DOS-15 MACRO V7A made of them. */
class ConformanceTest {
  private static final Path DOS_MACRO = Assembled.TESTDATA.resolve("conformance/dos-macro");

  /** The rows in which the manual overrules V7A, by case. */
  private static final Map<String, List<String>> MANUAL_OVERRULES =
      Map.of(
          "abs",
              List.of("00100 200006 A E", "00101 040005 A E", "20001 040101 A", "20003 440146 A E"),
          "errors",
              List.of(
                  "00007 750004 A Q", "00010 000000 A S", "00011 000000 A S", "00013 600000 A E"),
          "exprs", List.of("00010 000005 A", "00027 217777 A", "00031 200000 A E"),
          "labels", List.of("00021 200006 R"),
          "numbers", List.of("00020 000000 A N"),
          "forwrd",
              List.of(
                  "00001 200011 R",
                  "00002 200012 R",
                  "00003 200013 R",
                  "00004 200014 R",
                  "00006 200000 A P",
                  "00011 000007 R",
                  "00012 600007 R",
                  "00013 000005 A",
                  "00014 000005 A"));

  private interface Check {
    void run(Path source) throws IOException;
  }

  private static Stream<DynamicTest> each(Path folder, Check check) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> sources = files.filter(file -> file.toString().endsWith(".src")).sorted().toList();
      assertFalse(sources.isEmpty());
      return sources.stream()
          .map(source -> DynamicTest.dynamicTest(stem(source), () -> check.run(source)));
    }
  }

  private static String stem(Path source) {
    return source.getFileName().toString().replace(".src", "");
  }

  private static Path beside(Path source, String extension) {
    return source.resolveSibling(stem(source) + extension);
  }

  /** The recorded rows, and last the size. */
  private static List<String> recorded(Path source) throws IOException {
    return new ArrayList<>(Files.readAllLines(beside(source, ".words")));
  }

  private static int takeSize(List<String> rows) {
    return Integer.parseInt(rows.remove(rows.size() - 1).replace("SIZE=", ""), 8);
  }

  /** The value in a flagged word is junk, so only its place counts. */
  private static List<String> withoutJunk(List<String> rows) {
    return rows.stream()
        .map(row -> row.length() > 14 ? row.substring(0, 5) + " flagged" : row)
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> theManualsListings() throws IOException {
    return each(
        Assembled.TESTDATA.resolve("conformance/manual"),
        source -> {
          List<String> rows = recorded(source);
          Assembled ours = Assembled.file(Dialect.MACRO9, source);
          assertEquals(takeSize(rows), ours.unit().size());
          assertEquals(rows, ours.rows());
        });
  }

  @TestFactory
  Stream<DynamicTest> macro9DiffersFromV7aOnlyWhereTheManualDoes() throws IOException {
    return each(
        DOS_MACRO,
        source -> {
          List<String> rows = recorded(source);
          takeSize(rows);
          List<String> overruled = MANUAL_OVERRULES.getOrDefault(stem(source), List.of());
          for (String row : overruled) {
            int index =
                rows.stream().map(old -> old.substring(0, 5)).toList().indexOf(row.substring(0, 5));
            if (index < 0) {
              rows.add(row);
            } else {
              rows.set(index, row);
            }
          }
          List<String> ours = Assembled.file(Dialect.MACRO9, source).rows();
          assertEquals(withoutJunk(rows), withoutJunk(ours));
          assertEquals(flagsOf(rows), flagsOf(ours));
        });
  }

  private static List<String> flagsOf(List<String> rows) {
    return rows.stream().map(row -> row.substring(14)).toList();
  }

  @TestFactory
  Stream<DynamicTest> macro15IsV7a() throws IOException {
    return each(
        DOS_MACRO,
        source -> {
          Assembled ours = sameAsV7a(source);
          List<String> rows = recorded(source);
          takeSize(rows);
          assertEquals(flagsOf(rows), flagsOf(ours.rows()));
        });
  }

  @TestFactory
  Stream<DynamicTest> macro15IsV7aInItsCorners() throws IOException {
    return each(Assembled.TESTDATA.resolve("macro9"), ConformanceTest::sameAsV7a);
  }

  private static Assembled sameAsV7a(Path source) throws IOException {
    List<String> rows = recorded(source);
    String size = rows.remove(rows.size() - 1);
    Assembled ours = Assembled.file(Dialect.MACRO15, source);
    assertEquals(withoutJunk(rows), withoutJunk(ours.rows()));
    assertTrue(ours.listing().contains(size), size);
    if (Files.exists(beside(source, ".bin")) && !ours.assembly().hasErrors()) {
      assertEquals(content(Files.readAllBytes(beside(source, ".bin"))), content(ours.binary()));
    }
    return ours;
  }

  /** All that a loader is given, but the source's extension and addresses that change nothing. */
  private static List<?> content(byte[] tape) {
    InputFile file = InputFile.of("tape", tape);
    if (file.kind() == FileKind.READ_IN) {
      ReadInTape read = ReadInTape.read("tape", tape, Faults.strict());
      return List.of(Arrays.toString(read.words()), read.lastWord());
    }
    if (file.kind().isAbsolute()) {
      AbsoluteProgram program = AbsoluteTape.read("tape", tape, Faults.strict()).program();
      return List.of(
          program.start(),
          program.blocks().stream()
              .map(block -> block.address() + Arrays.toString(block.words()))
              .toList());
    }
    List<LoaderItem> items = new ArrayList<>();
    for (LoaderItem item : file.units().get(0).items()) {
      if (item instanceof LoaderItem.LoadAddress
          && items.get(items.size() - 1) instanceof LoaderItem.LoadAddress) {
        items.remove(items.size() - 1);
      }
      if (!(item instanceof LoaderItem.SourceExtension)) {
        items.add(item);
      }
    }
    return items;
  }
}
