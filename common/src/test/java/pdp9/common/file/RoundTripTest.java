package pdp9.common.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pdp9.common.Samples;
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
  private static final int CASES = 2000;

  private final Random random = new Random(1967);

  @Test
  void frames() {
    int[] words = Samples.words(random, CASES);
    var punch = new FramePunch();
    for (int word : words) {
      punch.blank(random.nextInt(3));
      punch.word(word);
    }
    assertArrayEquals(words, new BinaryFrames(punch.toBytes()).words(0, CASES));
  }

  @Test
  void iopsRecords() {
    for (int i = 0; i < CASES; i++) {
      int[] first = Samples.words(random, 2 * random.nextInt(128));
      int[] second = Samples.words(random, 2 * random.nextInt(13));
      byte[] tape = IopsTape.write(List.of(IopsRecord.of(0, first), IopsRecord.of(0, second)));
      List<IopsRecord> read = IopsTape.read("t", tape, Faults.strict());
      assertEquals(3, read.size());
      assertArrayEquals(first, read.get(0).data());
      assertArrayEquals(second, read.get(1).data());
      assertArrayEquals(new int[] {001005, 0776773}, read.get(2).words());
    }
  }

  @Test
  void relocatableBinary() {
    for (int i = 0; i < CASES; i++) {
      List<Unit> units =
          Stream.generate(() -> Samples.unit(random)).limit(random.nextInt(4)).toList();
      List<Unit> read = InputFile.of("t", RelocatableWriter.write(units)).units();
      assertEquals(
          units.stream().map(Unit::items).toList(), read.stream().map(Unit::items).toList());
    }
  }

  @Test
  void absoluteBinaryWithAndWithoutLoader() {
    for (int i = 0; i < CASES; i++) {
      AbsoluteProgram program = Samples.program(random);
      boolean loader = i % 2 == 0;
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
  }

  @Test
  void hardwareReadIn() {
    for (int i = 0; i < 10 * CASES; i++) {
      int[] words = Samples.words(random, random.nextInt(i % 2 == 0 ? 6 : 60));
      OptionalInt start =
          random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(020000));
      byte[] tape = ReadInTape.of(words, start).write();
      assertEquals(FileKind.READ_IN, Recognizer.kindOf(tape), "case " + i);
      ReadInTape read = ReadInTape.read("t", tape, Faults.strict());
      assertArrayEquals(words, read.words());
      assertEquals(start, read.start(0100));
    }
  }

  @Test
  void asciiTape() {
    for (int i = 0; i < CASES; i++) {
      var text = new StringBuilder();
      for (int line = 1 + random.nextInt(5); line > 0; line--) {
        random
            .ints(random.nextInt(40), ' ' - 4, 0177)
            .forEach(c -> text.append(c < ' ' ? '\t' : (char) c));
        text.append('\n');
      }
      assertEquals(
          text.toString(), InputFile.of("t", AsciiTape.write(text.toString())).text("text"));
    }
  }

  @Test
  void symbolFile() {
    List<LinkedSymbol> symbols = new ArrayList<>();
    LinkedSymbol.Kind[] kinds = LinkedSymbol.Kind.values();
    for (int i = 0; i < CASES; i++) {
      symbols.add(
          new LinkedSymbol(
              random.nextInt(0100000),
              kinds[i % kinds.length],
              Samples.name(random),
              i % 9 == 0 ? "" : Samples.name(random)));
    }
    assertEquals(
        symbols,
        SymbolFile.read("t", new String(SymbolFile.write(symbols), StandardCharsets.UTF_8)));
  }

  @Test
  void textCodes() {
    for (int i = 0; i < CASES; i++) {
      String name = Samples.name(random);
      assertEquals(
          name,
          (Radix50.decode(Radix50.encode(name, 0)) + Radix50.decode(Radix50.encode(name, 3)))
              .strip());
      assertEquals(name, Sixbit.decodeName(Sixbit.encode(name)));
      var text = new StringBuilder();
      random.ints(5 * random.nextInt(5), 0, 0200).forEach(c -> text.append((char) c));
      int[] words = Ascii57.encode(text);
      assertEquals(text.toString(), Ascii57.decode(words, 0, words.length));
    }
  }
}
