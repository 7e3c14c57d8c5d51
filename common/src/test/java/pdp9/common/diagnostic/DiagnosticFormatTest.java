package pdp9.common.diagnostic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticFormatTest {
  private final DiagnosticFormat format = new DiagnosticFormat("macro9", false);

  @Test
  void quotesTheLineWithACaret() {
    Diagnostic error =
        Diagnostic.error("undefined symbol COUTN [U]")
            .at(new SourcePlace("sort.src", 14, 6, 5, "\tLAC COUTN"))
            .withNote("did you mean COUNT?");
    assertEquals(
        """
        sort.src:14:6: error: undefined symbol COUTN [U]
           14 |         LAC COUTN
              |             ^~~~~
          note: did you mean COUNT?
        """,
        format.format(error));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertEquals("macro9: warning: a?[2Jb\n", format.format(Diagnostic.warning("a\033[2Jb")));
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    var place = new SourcePlace("f", 1, 5001, 1, "(".repeat(5000) + "X" + "(".repeat(5000));
    String[] lines = format.format(Diagnostic.error("e").at(place)).split("\n");
    assertTrue(lines[1].length() < 220);
    assertEquals(lines[1].indexOf('X'), lines[2].indexOf('^'));
  }

  @Test
  void suggestsOnlyNearNames() {
    assertEquals("COUNT", Spelling.nearest("COUTN", List.of("START", "COUNT")));
    assertNull(Spelling.nearest("TABLE", List.of("START", "COUNT")));
  }
}
