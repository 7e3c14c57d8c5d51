package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.objdump9.cli.Call.objdump9;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.object.LoaderItem;
import pdp9.common.tape.AbsoluteBlock;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.ReadInTape;

/** What --diff ignores, what it reports, and its exit status. */
class DiffTest {
  private static final int[] WORDS = {0200103, 0700406, 0740040, 0101};
  private static final AbsoluteProgram PROGRAM = Samples.program(0100, WORDS);

  @TempDir Path folder;

  private Call diff(byte[] first, byte[] second, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of(options));
    words.add(Files.write(folder.resolve("a"), first));
    words.add(Files.write(folder.resolve("b"), second));
    words.add("--diff");
    return objdump9(words.toArray());
  }

  @Test
  void leaderLoaderBlockingAndFormatAreIgnored() throws IOException {
    var blocks =
        List.of(
            AbsoluteBlock.of(0102, new int[] {0740040, 0101}),
            AbsoluteBlock.of(0100, new int[] {0200103, 0700406}));
    byte[] reblocked = AbsoluteTape.writeWithLoader(new AbsoluteProgram(blocks, PROGRAM.start()));
    byte[] plain = AbsoluteTape.write(PROGRAM);
    assertEquals("", diff(Arrays.copyOfRange(plain, 200, plain.length), reblocked).ok().out());
    assertEquals("", diff(ReadInTape.of(WORDS, PROGRAM.start()).write(), plain).ok().out());
  }

  @Test
  void aWordAndAStartAddress() throws IOException {
    var other = Samples.program(0100, 0200103, 0700402, 0740040, 0101, 0);
    diff(
            AbsoluteTape.write(PROGRAM),
            AbsoluteTape.write(new AbsoluteProgram(other.blocks(), OptionalInt.empty())))
        .exits(1)
        .shows(
            "-start: 00100", "+start: none", "-word 00101: 700406 TLS", "+word 00101: 700402 TCF")
        .shows("+word 00104: 000000 0");
  }

  /** Changes each item in turn: only those that name the program's own parts may pass unseen. */
  @Test
  void everyItemThatAffectsLoadingIsCompared() throws IOException {
    int changes = 0;
    for (Path file :
        List.of(
            Samples.MAIN,
            Samples.SUB,
            Samples.FORTRAN,
            Samples.CONFORMANCE.resolve("link/fdata.bin"))) {
      List<LoaderItem> items = Samples.itemsOf(file);
      for (int at = 0; at < items.size(); at++) {
        LoaderItem item = items.get(at);
        LoaderItem other = changed(item);
        if (other != null) {
          var copy = new ArrayList<>(items);
          copy.set(at, other);
          boolean cosmetic = item.code() == 023;
          assertEquals(
              cosmetic ? 0 : 1,
              diff(Samples.unit(items), Samples.unit(copy)).status(),
              item::toString);
          changes++;
        }
      }
    }
    assertTrue(changes > 100);
  }

  private static LoaderItem changed(LoaderItem item) {
    int word = item.word() ^ 1;
    String name = item instanceof LoaderItem.Named named ? named.name() : "";
    return switch (item.code()) {
      case 001 -> new LoaderItem.UnitSize(word, false);
      case 003 -> new LoaderItem.RelocatableVector(item.word());
      case 004 -> new LoaderItem.AbsoluteWord(item.word() ^ 0400000);
      case 005 -> new LoaderItem.RelocatableInstruction(item.word());
      case 011 -> new LoaderItem.External("OTHER", item.word());
      case 012 -> new LoaderItem.Global(name, word);
      case 014 -> new LoaderItem.CommonBlock(name, word);
      case 015 -> new LoaderItem.CommonOffset(word);
      case 017 -> new LoaderItem.DataWord(0, word);
      case 023 -> new LoaderItem.InternalSymbol("OTHER", 0);
      case 025 -> new LoaderItem.ForwardTarget(word);
      case 026 -> new LoaderItem.DatSlot(word);
      case 027 -> new LoaderItem.EndOfUnit(word);
      default -> null;
    };
  }

  private static byte[] unitOf(LoaderItem... body) {
    List<LoaderItem> items = new ArrayList<>(List.of(new LoaderItem.UnitSize(2, false)));
    items.addAll(List.of(body));
    items.add(new LoaderItem.EndOfUnit(0));
    return Samples.unit(items);
  }

  @Test
  void bankRelocationCountsWhereItChangesWhatIsLoaded() throws IOException {
    var on = new LoaderItem.BankRelocation(true, 0);
    var off = new LoaderItem.BankRelocation(false, 0);
    var jump = new LoaderItem.RelocatableInstruction(0600000);
    var halt = new LoaderItem.AbsoluteWord(0740040);
    diff(unitOf(halt, jump), unitOf(halt, on, jump))
        .exits(1)
        .shows("+word 00001: 600000 R (.EBREL) JMP .-1");
    diff(unitOf(on, jump, jump), unitOf(on, jump, off, jump))
        .exits(1)
        .shows("+word 00001: 600000 R JMP .-1");
    diff(unitOf(halt, jump), unitOf(on, halt, off, jump)).ok();
    diff(unitOf(halt, jump), unitOf(halt, on, jump), "--cpu", "pdp9").ok();
    var from = new LoaderItem.ForwardReference(0);
    var to = new LoaderItem.ForwardTarget(1);
    diff(unitOf(halt, halt, from, to), unitOf(halt, halt, on, from, to)).exits(1);
  }

  @Test
  void wordsForCommonAreComparedWithTheirPlacesAndRelocation() throws IOException {
    var five = new LoaderItem.AbsoluteWord(5);
    byte[] plain = common(five);
    diff(plain, common(new LoaderItem.LoadAddress(0, false), five)).ok();
    diff(plain, common(new LoaderItem.AbsoluteWord(6)))
        .exits(1)
        .shows("+COMMON word C+0: 000006 A");
    diff(plain, common(new LoaderItem.Skip(1), five)).exits(1).shows("+COMMON word C+1: 000005 A");
    diff(plain, common(new LoaderItem.RelocatableVector(5)))
        .exits(1)
        .shows("+COMMON word C+0: 000005 V");
  }

  private static byte[] common(LoaderItem... contents) {
    return unitOf(
        new LoaderItem.AbsoluteWord(0), new LoaderItem.CommonData("C", 2, List.of(contents)));
  }

  @Test
  void librariesDifferInTheirUnitsAndTheirOrder() throws IOException {
    byte[] both = Samples.library(Samples.MAIN, Samples.SUB);
    byte[] one = Samples.library(Samples.SUB);
    diff(both, one).exits(1).shows("@@ unit MAIN @@", "-unit: number 1");
    diff(one, both).exits(1).shows("+unit: number 1");
    diff(both, one, "--unit", "SUB").ok();
    diff(both, Samples.library(Samples.SUB, Samples.MAIN))
        .exits(1)
        .shows("-unit: number 2", "+unit: number 1");
  }

  @Test
  void textIsComparedWhateverItsMedium() throws IOException {
    byte[] tape = AsciiTape.write("A\n\tB\n");
    diff(tape, "A\r\n\tB\r\n".getBytes(StandardCharsets.UTF_8)).ok();
    diff(tape, AsciiTape.write("A\nC\n")).exits(1).shows("-line 2: B", "+line 2: C");
    diff(tape, AsciiTape.write("A\n\tB\nC\n")).exits(1).shows("+line 3: C");
    diff(tape, AbsoluteTape.write(PROGRAM))
        .exits(1)
        .shows("+kind: absolute binary, 4 words in 1 block");
  }

  @Test
  void troubleIsStatusTwo() throws IOException {
    byte[] sound = Files.readAllBytes(Samples.MAIN);
    diff(sound, Samples.spoilt(Samples.MAIN, 304, 2)).exits(2).complains("checksum");
    diff(sound, new byte[0]).exits(2).complains("empty");
    diff(sound, sound, "--symbols", "absent").exits(2).complains("cannot read");
    objdump9("--diff", Samples.MAIN, folder.resolve("absent")).exits(2).complains("cannot read");
  }

  @Test
  void asJson() throws IOException {
    byte[] other = AbsoluteTape.write(Samples.program(0100, 0200103, 0700406, 0740040, 0102));
    Document json =
        Document.parse(diff(AbsoluteTape.write(PROGRAM), other, "--json").exits(1).out());
    assertEquals(false, json.get("same"));
    assertEquals(List.of("word 00103"), json.at("differences").column("subject"));
    assertEquals(true, Document.parse(diff(other, other, "--json").ok().out()).get("same"));
  }
}
