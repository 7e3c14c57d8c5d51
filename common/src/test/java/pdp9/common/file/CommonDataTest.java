package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableReader;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.tape.IopsRecord;

/** Loader code 34, with which MACRO XVM gives a COMMON block its words. */
class CommonDataTest {
  @Test
  void readsWhatMacroXvmWrote() {
    Path file = Path.of(System.getProperty("checkout", ".."), "testdata/link/xvm/second.bin");
    var blocks = InputFile.read(file.toString()).units().get(0).items(LoaderItem.CommonData.class);
    assertEquals(List.of("FILLED", "OTHER"), blocks.stream().map(block -> block.name()).toList());
    assertEquals(7, blocks.get(0).size());
    assertEquals(
        Map.of(0, new LoaderItem.AbsoluteWord(0123456), 011, new LoaderItem.AbsoluteWord(0777776)),
        blocks.get(0).words());
  }

  @Test
  void itsSizeStartsNoUnitWhereverTheRecordEnds() {
    var word = new LoaderItem.AbsoluteWord(7);
    for (int before = 0; before < 18; before++) {
      List<LoaderItem> items = new ArrayList<>(List.of(new LoaderItem.UnitSize(before, false)));
      items.addAll(Collections.nCopies(before, word));
      items.add(new LoaderItem.CommonData("BLOCK", 5, List.of(word)));
      items.add(new LoaderItem.EndOfUnit(0));
      byte[] tape = RelocatableWriter.write(List.of(Unit.of(items)));
      assertEquals(items, RelocatableReader.read("t", tape, Faults.strict()).get(0).items());
    }
  }

  @Test
  void aBlockThatIsNotClosedAndASizeWithNoBlockAreFaults() {
    assertFault("COMMON block A have no end", 0010734, 1, 003100, 0, 0270000, 0, 0, 0);
    assertFault("code 01 starts a unit inside another", 0010127, 1, 1, 0);
  }

  private static void assertFault(String message, int... words) {
    var records = List.of(IopsRecord.of(IopsRecord.BINARY, words));
    var error =
        assertThrows(
            BadInputException.class, () -> RelocatableReader.read("t", records, Faults.strict()));
    assertTrue(error.getMessage().contains(message), error::getMessage);
  }
}
