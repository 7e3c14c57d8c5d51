package pdp9.linkldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.linkldr.UnitBuilder.absolute;
import static pdp9.linkldr.UnitBuilder.blockData;
import static pdp9.linkldr.UnitBuilder.unit;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pdp9.common.object.LoaderItem;

class PlacementTest {
  @Test
  void fillsFromBelowTheAbsoluteLoaderDownTo100() {
    Link link = Link.of(unit("A", 020), unit("B", 017600));
    assertEquals(List.of("P A      17700", "P B      00100"), link.entries("P"));
    assertTrue(Link.of(unit("A", 020), unit("B", 017601)).errors().contains("no room for B"));
  }

  @Test
  void aLargerMachineKeepsTheLoadersPlaceFreeInItsFirstAndLastBanks() {
    Link link = Link.of(LinkOptions.forBanks(2), unit("A", 017000), unit("B", 01000), unit("C", 1));
    assertEquals(List.of("P A      20720", "P B      16720", "P C      20717"), link.entries("P"));
  }

  @Test
  void topAndBottomSetTheBounds() {
    var options = new LinkOptions(1, OptionalInt.of(017777), 017000, Map.of());
    assertEquals(List.of("P A      17000"), Link.of(options, unit("A", 01000)).entries("P"));
    assertTrue(Link.of(options, unit("A", 01001)).errors().contains("no room for A"));
  }

  @Test
  void wordsThatNoUnitSetsAreLeftOut() {
    var main = unit("A", 020).word(1).with(new LoaderItem.Skip(5)).word(0).common("BLK", 4);
    var blocks = Link.of(main).program().absolute().blocks();
    assertEquals(
        List.of("17700 1", "17706 1"),
        blocks.stream().map(b -> "%o %d".formatted(b.address(), b.words().length)).toList());
  }

  @Test
  void theFirstUnitWithInstructionsGivesTheStart() {
    var data = blockData("DATA", 010).common("BLK", 010);
    Link link = Link.of(data, unit("A", 010).startsAt(3), unit("B", 010).startsAt(5));
    assertEquals(OptionalInt.of(017703), link.program().absolute().start());
  }

  @Test
  void anAbsoluteUnitStaysWhereItIsAndNeedNotHaveAStart() {
    Link link = Link.of(absolute("FIX", 0200, 0202).word(7).uses("SUB"), sub());
    assertEquals(7, link.word(0200));
    assertEquals(017711, link.word(0201));
    assertEquals(OptionalInt.empty(), link.program().absolute().start());
    assertEquals("", link.messages());
  }

  @Test
  void unitsNeverOverlapOrCrossABank() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      UnitBuilder[] units = new UnitBuilder[24];
      int[] sizes = random.ints(units.length, 1, 02000).toArray();
      for (int i = 0; i < units.length; i++) {
        units[i] = unit("U" + i, sizes[i]);
      }
      List<String> entries = Link.of(LinkOptions.forBanks(4), units).entries("P");
      BitSet used = new BitSet();
      for (int i = 0; i < units.length; i++) {
        int base = Integer.parseInt(entries.get(i).substring(9), 8);
        int end = base + sizes[i];
        assertEquals(base >> 13, (end - 1) >> 13, "seed " + seed);
        assertTrue(used.get(base, end).isEmpty(), "seed " + seed);
        used.set(base, end);
      }
    }
  }

  private static UnitBuilder sub() {
    return unit("SUB", 010).defines("SUB", 1);
  }
}
