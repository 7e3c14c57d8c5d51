package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.pip9.Library;
import pdp9.pip9.SearchOrder;

/** TOP needs MID, which needs LOW. */
class LibraryTest extends Workbench {
  @BeforeEach
  void makeUnits() throws IOException {
    unit("top", "TOP", "MID");
    unit("mid", "MID", "LOW");
    unit("low", "LOW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~lib", "~t:LIB.BIN"})
  void everyChangeWorksOnTheHostAndOnATape(String library) throws IOException {
    ok("library", "create", library);
    ok("library", "add", library, "~top", "~low");
    ok("library", "add", "--after", "top", library, "~mid");
    assertEquals(
        """
          NO  UNIT     WORDS  GLOBALS
           1  TOP          2  TOP  (needs MID)
           2  MID          2  MID  (needs LOW)
           3  LOW          1  LOW
        3 units
        """,
        ok("library", "list", library));
    unit("new", "MID", "LOW", "OTHER");
    ok("library", "replace", library, "~new");
    ok("library", "delete", library, "1");
    ok("library", "extract", "-o", "~out/", library);
    assertEquals(List.of("low.bin", "mid.bin"), names("out"));
    assertArrayEquals(bytes("new"), bytes("out/mid.bin"));
    refused(1, "already a unit named LOW", "library", "add", library, "~low");
    refused(1, "no unit named TOP", "library", "replace", library, "~top");
    refused(1, "did you mean LOW?", "library", "delete", library, "MID", "LOX");
    refused(1, "already exists", "library", "create", library, "~top");
    refused(1, "expected relocatable binary", "library", "add", library, "~t");
    refused(2, "takes no --json", "library", "add", "--json", library, "~top");
  }

  @Test
  void anOrderThatDefeatsOnePassIsWarnedOfAndCanBeSorted() {
    Outcome outcome = run("", "library", "create", "~lib", "~low", "~top", "~mid");
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().contains("warning: lib: MID needs LOW, which the earlier unit LOW"));
    assertFalse(outcome.err().contains("TOP"));
    ok("library", "create", "--sort", "~sorted", "~lib");
    assertEquals(
        List.of("TOP", "MID", "LOW"),
        InputFile.read(folder + "/sorted").units().stream().map(Unit::name).toList());
    String deleted = run("", "library", "delete", "~sorted", "LOW").err();
    assertTrue(deleted.contains("MID needs LOW, which no unit defines any more"), deleted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"~lib", "~t:LIB.BIN"})
  void updateMakesTheLibraryThenAddsOrReplaces(String library) throws IOException {
    ok("library", "update", library, "~top", "~mid");
    unit("new", "MID", "LOW", "OTHER");
    ok("library", "update", library, "~low", "~new");
    ok("library", "extract", "-o", "~got", library);
    ok("library", "create", "~wanted", "~top", "~new", "~low");
    assertArrayEquals(bytes("wanted"), bytes("got"));
    write("prog.src", "\t.END\n");
    refused(1, "but the file is text", "library", "update", "~prog.src", "~low");
    refused(2, "LIBRARY must name one file", "library", "update", "~t:", "~low");
  }

  /** As printer_a.src and printer_b.src both assemble to a unit named PRINTE. */
  @Test
  void unitsOfOneNameAreNotMixedUpInSilence() throws IOException {
    printer("a", "PRINTA");
    printer("b", "PRINTB");
    String created = run("", "library", "create", "~both", "~a", "~b").err();
    assertTrue(created.contains("warning: both: more than one unit is named PRINTE"), created);
    refused(1, "units 1 and 2 are both named PRINTE", "library", "replace", "~both", "~b");
    refused(1, "units 1 and 2 are both named PRINTE", "library", "update", "~both", "~b");
    byte[] both = bytes("both");
    ok("library", "replace", "--unit", "2", "~both", "~b");
    ok("library", "update", "~both", "~a", "~b");
    assertArrayEquals(both, bytes("both"));
    for (String action : List.of("replace", "update")) {
      ok("library", "create", "-f", "~one", "~a");
      String replaced = run("", "library", action, "~one", "~b").err();
      assertTrue(replaced.contains("warning: one: the change removes PRINTA"), replaced);
    }
  }

  private void printer(String file, String global) throws IOException {
    List<LoaderItem> items =
        List.of(
            new LoaderItem.UnitSize(1, false),
            new LoaderItem.Global(global, 0),
            new LoaderItem.ProgramName("PRINTE"),
            new LoaderItem.EndOfUnit(0));
    Files.write(folder.resolve(file), RelocatableWriter.write(List.of(Unit.of(items))));
  }

  @Test
  void sortingCuresEveryOrderOfALongChain() {
    List<Unit> units = new ArrayList<>();
    for (int number = 0; number < 20_000; number++) {
      units.add(unit(List.of("U" + number, "U" + (number + 1))));
    }
    List<Unit> shuffled = new ArrayList<>(units);
    Collections.shuffle(shuffled, new Random(1));
    assertEquals(units, new SearchOrder(new Library("lib", shuffled)).sorted().units());
  }

  private void unit(String file, String... names) throws IOException {
    Files.write(folder.resolve(file), RelocatableWriter.write(List.of(unit(List.of(names)))));
  }

  /** A unit that is named for the first global, defines it, and needs the others. */
  private static Unit unit(List<String> names) {
    List<LoaderItem> items = new ArrayList<>();
    items.add(new LoaderItem.UnitSize(names.size(), false));
    items.add(new LoaderItem.Global(names.get(0), 0));
    items.add(new LoaderItem.ProgramName(names.get(0)));
    for (int index = 1; index < names.size(); index++) {
      items.add(new LoaderItem.External(names.get(index), index));
    }
    items.add(new LoaderItem.EndOfUnit(0));
    return Unit.of(items);
  }
}
