package pdp9.linkldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.linkldr.UnitBuilder.unit;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.common.object.LoaderItem;

class StartTest {
  private static final LinkSettings SMALL = LinkSettings.of(Link.SMALL);

  private static UnitBuilder subroutine() {
    var goBack = new LoaderItem.RelocatableInstruction(0620000);
    return unit("SUB", 010).defines("SUB", 0).word(0).with(goBack).label("LOOP", 4);
  }

  private static UnitBuilder main() {
    var unit = unit("MAIN", 010).uses("SUB").label("SUB", 0);
    return unit.label("GO", 2).label("LOOP", 3).label("RESTAR", 5).startsAt(2);
  }

  @Test
  void aSubroutineNamedFirstKeepsDecsStartAndIsWarnedOf() {
    Link link = Link.of(subroutine(), main());
    assertEquals(017710, link.program().absolute().start().orElseThrow());
    assertEquals(
        """
        linkldr: warning: the program starts in its first unit, SUB (sub.bin), which seems to be \
        a subroutine [start-in-subroutine]
          note: name main.bin first, or give --start MAIN:GO
        """,
        link.messages());
  }

  @Test
  void soIsATableNamedFirst() {
    Link link = Link.of(unit("TABLE", 4).defines("SUB", 1).word(5), main());
    assertTrue(link.messages().contains("seems to be no main program"), link::messages);
  }

  @Test
  void aMainProgramThatExportsAWordIsNot() {
    var first = unit("FIRST", 4).defines("COUNT", 1).uses("SUB");
    assertEquals("", Link.of(first, subroutine().uses("COUNT"), unit("SPARE", 1)).messages());
    assertEquals("", Link.of(main(), subroutine(), unit("SPARE", 1)).messages());
    assertEquals("", Link.of(subroutine()).messages());
  }

  @ParameterizedTest
  @CsvSource({
    "GO, 17702",
    "main, 17702",
    "sub, 17710",
    "restart, 17705",
    "MAIN:LOOP, 17703",
    "sub:loop, 17714",
    "200, 200"
  })
  void startsWhereItIsTold(String place, String address) {
    Link link = Link.with(SMALL.withStart(place), List.of(subroutine(), main()));
    assertEquals(Integer.parseInt(address, 8), link.program().absolute().start().orElseThrow());
    assertEquals("", link.messages());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOOP | the name is in SUB (sub.bin), MAIN (main.bin)",
        "RESTRT | did you mean RESTAR?",
        "SUB:GO | no such label",
        "MAIN:SUB | no such label",
        "100000 | octal address up to 77777"
      })
  void refusesAPlaceThatIsNotOnePlace(String place, String cause) {
    String errors = Link.with(SMALL.withStart(place), List.of(subroutine(), main())).errors();
    assertTrue(errors.contains(cause), errors);
  }

  @Test
  void takesTheStartFromALibrary() {
    var starter = unit("CRT", 4).defines("BEGIN", 1);
    Link link = Link.with(SMALL.withStart("begin"), List.of(subroutine()), starter);
    assertEquals(017705, link.program().absolute().start().orElseThrow());
  }
}
