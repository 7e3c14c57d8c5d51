package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import pdp9.common.diagnostic.Faults;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.BinaryFrames;
import pdp9.common.tape.FramePunch;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.text.Ascii57;
import pdp9.common.text.Radix50;
import pdp9.common.text.Sixbit;

/** Each format is recognised as itself, and reads back what it wrote. */
class RoundTripTest {
  private static final String SEED = "1967";

  @Property(seed = SEED)
  void frames(@ForAll("words") int[] words, @ForAll @IntRange(max = 2) int gap) {
    var punch = new FramePunch();
    for (int word : words) {
      punch.blank(gap);
      punch.word(word);
    }
    assertArrayEquals(words, new BinaryFrames(punch.toBytes()).words(0, words.length));
  }

  @Property(seed = SEED)
  void iopsRecords(@ForAll("pairs") int[] first, @ForAll("pairs") int[] second) {
    byte[] tape = IopsTape.write(List.of(IopsRecord.of(0, first), IopsRecord.of(0, second)));
    List<IopsRecord> read = IopsTape.read("t", tape, Faults.strict());
    assertEquals(3, read.size());
    assertArrayEquals(first, read.get(0).data());
    assertArrayEquals(second, read.get(1).data());
    assertArrayEquals(new int[] {001005, 0776773}, read.get(2).words());
  }

  @Property(seed = SEED)
  void relocatableBinary(@ForAll("units") List<Unit> units) {
    List<Unit> read = InputFile.of("t", RelocatableWriter.write(units)).units();
    assertEquals(units.stream().map(Unit::items).toList(), read.stream().map(Unit::items).toList());
  }

  @Property(seed = SEED, tries = 2000)
  void absoluteBinary(@ForAll("programs") AbsoluteProgram program, @ForAll boolean loader) {
    byte[] tape = loader ? AbsoluteTape.writeWithLoader(program) : AbsoluteTape.write(program);
    assertEquals(
        loader ? FileKind.ABSOLUTE_WITH_LOADER : FileKind.ABSOLUTE, Recognizer.kindOf(tape));
    AbsoluteTape read = AbsoluteTape.read("t", tape, Faults.strict());
    assertEquals(program.start(), read.program().start());
    assertEquals(program.blocks().size(), read.program().blocks().size());
    for (int b = 0; b < program.blocks().size(); b++) {
      assertEquals(program.blocks().get(b).address(), read.program().blocks().get(b).address());
      assertArrayEquals(program.blocks().get(b).words(), read.program().blocks().get(b).words());
    }
    if (loader) {
      assertArrayEquals(AbsoluteLoader.tape().words(), read.loader().words());
    }
  }

  @Property(seed = SEED, tries = 20_000)
  void hardwareReadIn(@ForAll("words") int[] words, @ForAll("starts") OptionalInt start) {
    byte[] tape = ReadInTape.of(words, start).write();
    assertEquals(FileKind.READ_IN, Recognizer.kindOf(tape));
    ReadInTape read = ReadInTape.read("t", tape, Faults.strict());
    assertArrayEquals(words, read.words());
    assertEquals(start, read.start(0100));
  }

  @Property(seed = SEED, tries = 2000)
  void asciiTape(@ForAll("texts") String text) {
    assertEquals(text, InputFile.of("t", AsciiTape.write(text)).text("text"));
  }

  @Property(seed = SEED)
  void symbolFile(@ForAll("symbols") List<LinkedSymbol> symbols) {
    String text = new String(SymbolFile.write(symbols), StandardCharsets.UTF_8);
    assertEquals(symbols, SymbolFile.read("t", text));
  }

  @Property(seed = SEED)
  void radix50AndSixbit(@ForAll("names") String name) {
    String halves =
        Radix50.decode(Radix50.encode(name, 0)) + Radix50.decode(Radix50.encode(name, 3));
    assertEquals(name, halves.strip());
    assertEquals(name, Sixbit.decodeName(Sixbit.encode(name)));
  }

  @Property(seed = SEED)
  void fiveSevenAscii(@ForAll @CharRange(from = 0, to = 0177) @StringLength(max = 24) String any) {
    String text = any.substring(any.length() % 5);
    int[] words = Ascii57.encode(text);
    assertEquals(text, Ascii57.decode(words, 0, words.length));
  }

  @Provide
  Arbitrary<int[]> words() {
    return Arbitraries.oneOf(Contents.words(0, 5), Contents.words(0, 59));
  }

  @Provide
  Arbitrary<int[]> pairs() {
    return Contents.words(0, 254).map(words -> Arrays.copyOf(words, words.length & ~1));
  }

  @Provide
  Arbitrary<List<Unit>> units() {
    return Contents.units().list().ofMaxSize(3);
  }

  @Provide
  Arbitrary<AbsoluteProgram> programs() {
    return Contents.programs();
  }

  @Provide
  Arbitrary<OptionalInt> starts() {
    return Contents.starts(020000);
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> lines =
        Arbitraries.strings().withCharRange(' ', '~').withChars('\t').ofMaxLength(39);
    return lines.list().ofMinSize(1).ofMaxSize(5).map(all -> String.join("\n", all) + "\n");
  }

  @Provide
  Arbitrary<List<LinkedSymbol>> symbols() {
    return Contents.symbols().list().ofMaxSize(10);
  }

  @Provide
  Arbitrary<String> names() {
    return Contents.names();
  }
}
