package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static pdp9.objdump9.cli.Call.objdump9;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.LoaderItem.AbsoluteWord;
import pdp9.common.object.LoaderItem.BankRelocation;
import pdp9.common.object.LoaderItem.RelocatableInstruction;
import pdp9.common.tape.AbsoluteTape;

class Pdp15Test {
  @TempDir Path folder;

  private Path absolute(int origin, int... words) throws IOException {
    return Files.write(folder.resolve("p.abs"), AbsoluteTape.write(Samples.program(origin, words)));
  }

  private Path unit(LoaderItem... body) throws IOException {
    List<LoaderItem> items = new ArrayList<>(List.of(new LoaderItem.UnitSize(010, false)));
    items.add(new LoaderItem.ProgramName("P"));
    items.add(new LoaderItem.LoadAddress(0, false));
    items.addAll(List.of(body));
    items.add(new LoaderItem.EndOfUnit(0));
    return Files.write(folder.resolve("p.bin"), Samples.unit(items));
  }

  @Test
  void theSameWordsReadThreeWays() throws IOException {
    Path file = absolute(010100, 0050105, 0723775, 0740031, 0707742, 0740040, 5);
    objdump9("-d", file).ok().shows("DAC D10105", "AAC 775", "CMA!RAL!RAR");
    objdump9("-d", "--cpu", "pdp15", file).ok().shows("DAC D10105", "AAC -3", "TCA");
    objdump9("-d", "--page-mode", file).ok().shows("DAC D10105,X", "AAC -3", "707742 RES");
  }

  @Test
  void anAddressIsInThePageOfItsInstruction() throws IOException {
    Path file = absolute(030100, 0200102, 0740040, 5);
    objdump9("--source", "--cpu", "pdp15", "--page-mode", file).ok().shows(".ABSP", "LAC (5)");
  }

  @Test
  void axsSkipsAndAacDoesNot() throws IOException {
    Path file = absolute(0100, 0725002, 0600100, 0723001, 0600100, 0777777, 0777777);
    objdump9("-d", "--cpu", "pdp15", file).ok().shows("AAC 1", "00104 777777 -1");
  }

  @Test
  void aUnitsOwnCodesTellTheMode() throws IOException {
    Path file =
        unit(
            new BankRelocation(false, 0),
            new RelocatableInstruction(0210003),
            new BankRelocation(true, 0),
            new RelocatableInstruction(0050003),
            new AbsoluteWord(0740040),
            new AbsoluteWord(0));
    objdump9("-d", file)
        .ok()
        .shows(".DBREL /page mode", "LAC D3,X", ".EBREL /bank mode", "DAC BASE+10003");
    objdump9("--source", file).ok().shows("assemble with --dialect macro15.", "LAC D3,X");
    objdump9("--json", file).ok().shows("\"kind\": \"mode\",");
    assertFalse(objdump9("-d", "--cpu", "pdp9", file).ok().out().contains(",X"));
  }

  @Test
  void aGlobalXHasNoSourceInMacro15() throws IOException {
    Path file = unit(new AbsoluteWord(0), new LoaderItem.Global("X", 0));
    objdump9("--source", "--cpu", "pdp15", file).exits(1).complains("X is the index register");
  }

  @Test
  void aFloatingPointInstructionHasTwoWords() throws IOException {
    Path file = absolute(0100, 0713050, 0040103, 0740040, 0);
    objdump9("-d", "--cpu", "pdp15", file).ok().shows("040103 40103", "HLT");
  }

  @Test
  void wordsForCommonAreShownButHaveNoSource() {
    Path file = Samples.CONFORMANCE.resolveSibling("link/xvm/second.bin");
    objdump9("-t", file).ok().shows("000007 common FILLED");
    objdump9("-i", file).ok().shows("04 123456 absolute word");
    objdump9("-d", file).ok().shows("Words for COMMON FILLED, by offset:", "00011 777776");
    objdump9("--json", "-i", file).ok().shows("\"word\": " + 0123456 + ",");
    objdump9("--source", file).exits(1).complains("it fills COMMON");
  }

  @Test
  void aPdp9HasNoPageMode() throws IOException {
    objdump9("--cpu", "pdp9", "--page-mode", absolute(0100, 0))
        .exits(2)
        .complains("for the PDP-15");
  }
}
