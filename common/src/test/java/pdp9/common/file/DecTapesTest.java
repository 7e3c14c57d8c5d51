package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import pdp9.common.Samples;
import pdp9.common.diagnostic.Faults;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.text.Ascii57;
import pdp9.common.text.Sixbit;

/** The formats agree with what DEC's programs punched. */
class DecTapesTest {
  private static Unit unit(String name) {
    return InputFile.of(name, Samples.conformance(name)).units().get(0);
  }

  @Test
  void readsAnAssemblersUnit() {
    Unit main = unit("link/main.bin");
    assertEquals("MAIN", main.name());
    assertEquals(034, main.size());
    assertEquals(
        List.of(new LoaderItem.External("COUNT", 032), new LoaderItem.External("SUB", 033)),
        main.items(LoaderItem.External.class));
    assertEquals(4, main.items(LoaderItem.DatSlot.class).get(0).slot());
  }

  @Test
  void readsSlotsThatComeBeforeTheSize() {
    Unit unit = unit("../formats/slots-first.bin");
    assertEquals(new LoaderItem.DatSlot(1), unit.items().get(0));
    assertEquals(2, unit.size());
  }

  @Test
  void readsBlockData() {
    Unit data = unit("link/fdata.bin");
    assertEquals(new LoaderItem.BlockData(4), data.items().get(0));
    assertEquals(
        List.of(new LoaderItem.CommonBlock("BLK", 4)), data.items(LoaderItem.CommonBlock.class));
    assertEquals(
        List.of(22, 7),
        data.items(LoaderItem.DataWord.class).stream().map(LoaderItem::word).toList());
  }

  @Test
  void packsItemsIntoTheFramesThatDecPunches() {
    byte[] dec = Samples.conformance("link/main.bin");
    byte[] ours = RelocatableWriter.write(List.of(Unit.of(unit("link/main.bin").items())));
    // The last record ends in junk; the leader and the two before it do not.
    int comparable = 220 + 2 * (26 * 3 + 1);
    assertArrayEquals(Arrays.copyOf(dec, comparable), Arrays.copyOf(ours, comparable));
    assertEquals(dec.length, ours.length);
  }

  @Test
  void readsCode33AndNeverWritesIt() {
    Unit pool = unit("dos-macro/pool.bin");
    assertEquals("POOL", pool.name());
    assertEquals(1, pool.items(LoaderItem.SourceExtension.class).size());
    assertEquals(List.of(), Unit.of(pool.items()).items(LoaderItem.SourceExtension.class));
  }

  @Test
  void absoluteBinaryIsDecsButForTheDummyWord() {
    byte[] dec = Samples.conformance("dos-macro/abs.bin");
    AbsoluteProgram program = AbsoluteTape.read("abs", dec, Faults.strict()).program();
    assertEquals(OptionalInt.of(0100), program.start());
    assertEquals(0440146, program.core().get(020003));
    dec[dec.length - 221] = (byte) 0200;
    assertArrayEquals(dec, AbsoluteTape.write(AbsoluteProgram.of(program.core(), program.start())));
  }

  @Test
  void readsAReadInTape() {
    ReadInTape tape =
        ReadInTape.read("full", Samples.conformance("dos-macro/full.bin"), Faults.strict());
    assertArrayEquals(new int[] {0217703, 0700406, 0740040, 0101}, tape.words());
    assertEquals(OptionalInt.of(037700), tape.start(037700));
  }

  @Test
  void textCodesMatchTheManualsListing() {
    assertArrayEquals(new int[] {0406050, 0342214, 0434000, 0}, Ascii57.encode("ABCDFG"));
    assertArrayEquals(new int[] {010203}, Sixbit.encode("ABC"));
  }
}
