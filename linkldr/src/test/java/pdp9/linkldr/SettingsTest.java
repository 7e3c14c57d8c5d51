package pdp9.linkldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.linkldr.UnitBuilder.unit;

import java.util.List;
import org.junit.jupiter.api.Test;
import pdp9.common.isa.Cpu;
import pdp9.common.symbols.LinkedSymbol;

class SettingsTest {
  private static final LinkSettings SMALL = LinkSettings.of(Link.SMALL);

  @Test
  void aRequiredGlobalOrUnitIsTakenWithWhatItNeeds() {
    UnitBuilder[] library = {
      unit("ONE", 2).defines("A", 0).uses("B"), unit("TWO", 2).defines("B", 0), unit("SPARE", 2)
    };
    List<UnitBuilder> main = List.of(unit("MAIN", 2));
    assertEquals(
        List.of("P MAIN   17716", "P ONE    17714", "P TWO    17712"),
        Link.with(SMALL.withRequired("a"), main, library).entries("P"));
    assertEquals(
        List.of("P MAIN   17716", "P SPARE  17714"),
        Link.with(SMALL.withRequired("SPARE").withRequired("SPARE"), main, library).entries("P"));
    String errors = Link.with(SMALL.withRequired("C"), main, library).errors();
    assertTrue(errors.contains("--require C: no library has such a global or unit"), errors);
  }

  @Test
  void aGivenGlobalIsNotRelocatedAndKeepsTheLibraryOut() {
    var main = List.of(unit("MAIN", 2).uses("BUFFER"));
    Link link =
        Link.with(SMALL.withGlobal("buffer1", 01000), main, unit("B", 2).defines("BUFFER", 0));
    assertEquals(01000, link.word(017716));
    assertEquals(List.of("P MAIN   17716"), link.entries("P"));
    assertEquals(
        new LinkedSymbol(01000, LinkedSymbol.Kind.GLOBAL, "BUFFER", ""),
        link.program().symbols().get(0));
  }

  @Test
  void aConstantExportedAsAGlobalIsRelocatedAndWarnedOf() {
    Link link = Link.of(unit("USEK", 2).uses("K"), unit("CONST", 0).defines("K", 042));
    assertEquals(017716 + 042, link.word(017716));
    String messages = link.messages();
    assertTrue(messages.contains("K of CONST (const.bin) is 00042, outside the unit"), messages);
    assertEquals("", Link.of(unit("MAIN", 2).defines("END", 2)).messages());
  }

  @Test
  void aLabelThatLacksItsGloblIsNamed() {
    var main = unit("MAIN", 2).uses("SUB").label("SUB", 0);
    var silent = unit("PRIV", 2).label("SUB", 0);
    String errors = Link.of(main, silent).errors();
    assertTrue(errors.contains("priv.bin has that label, but no .GLOBL SUB"), errors);
    assertTrue(Link.searching(main, silent).errors().contains("PRIV in lib.bin has that label"));
    assertFalse(Link.of(main).errors().contains("has that label"));
  }

  @Test
  void inPageModeAUnitMustFitAPage() {
    LinkSettings pages = LinkSettings.of(Link.ADSS).withCpu(Cpu.PDP15_PAGE_MODE);
    assertEquals(
        List.of("P FULL   60020"), Link.with(pages, List.of(unit("FULL", 07760))).entries("P"));
    String errors = Link.with(pages, List.of(unit("OVER", 07761))).errors();
    assertTrue(errors.contains("a unit must fit in one page"), errors);
  }

  @Test
  void theMapOfAFailedLinkShowsWhatFoundRoom() {
    var files = List.of(unit("BIG", 017000).file(), unit("MORE", 01000).defines("M", 0).file());
    List<String> map = Linker.linkWith(files, List.of(), SMALL).map().lines().toList();
    assertTrue(map.get(1).startsWith("  error: no room for MORE"), map::toString);
    assertTrue(map.contains("P BIG    00720  17717  17000  big.bin"), map::toString);
    assertTrue(map.contains("P MORE   ?????  -      01000  more.bin"), map::toString);
  }
}
