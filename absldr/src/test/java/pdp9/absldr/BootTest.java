package pdp9.absldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.machine.Teletype;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;

/** Our loader, run on our machine. */
class BootTest {
  /** The two HLTs in loader.src. */
  private static final int BADSUM = 017745;

  private static final int LOADED = 017754;
  private static final int START = 040100;

  private final Machine machine =
      new Machine(
          Word.MEMORY_SIZE,
          new Teletype(InputStream.nullInputStream(), OutputStream.nullOutputStream(), false));

  @ParameterizedTest
  @ValueSource(ints = {017720, 037720, 057720, 077720})
  void loadsEveryBankFromAnyBankAndKeepsToItsOwnWords(int loader) {
    CoreImage core = scatteredWords(loader);
    Stop stop = boot(punched(core, OptionalInt.of(START)), loader);
    assertEquals(Stop.Reason.STOPPED, stop.reason());
    assertTrue(machine.processor().registers().extend());
    for (int address = 0; address < Word.MEMORY_SIZE; address++) {
      if (address < loader || address > (loader | Word.IN_BANK_MASK)) {
        assertEquals(core.get(address), machine.processor().read(address));
      }
    }
  }

  @Test
  void haltsWhenThereIsNoStartAddress() {
    Stop stop = boot(punched(scatteredWords(1), OptionalInt.empty()), AbsoluteLoader.ORIGIN);
    assertEquals(Stop.Reason.HALTED, stop.reason());
    assertEquals(LOADED, stop.address());
  }

  @Test
  void haltsAtABadChecksum() {
    byte[] tape = punched(scatteredWords(2), OptionalInt.of(START));
    tape[AbsoluteTape.read("", tape, Faults.strict()).program().blocks().get(3).span().end() - 1] ^=
        1;
    Stop stop = boot(tape, AbsoluteLoader.ORIGIN);
    assertEquals(Stop.Reason.HALTED, stop.reason());
    assertEquals(BADSUM, stop.address());
  }

  private static CoreImage scatteredWords(long seed) {
    Random random = new Random(seed);
    CoreImage core = new CoreImage();
    for (int run = 0; run < 24; run++) {
      int from = run % 4 * Word.BANK_SIZE + random.nextInt(017600);
      for (int left = random.nextInt(60); left >= 0; left--) {
        core.set(from + left, random.nextInt(Word.MASK + 1));
      }
    }
    return core;
  }

  private static byte[] punched(CoreImage core, OptionalInt start) {
    return Punch.withLoader(
        program(AbsoluteTape.write(AbsoluteProgram.of(core, start))), Faults.strict());
  }

  private static Program program(byte[] tape) {
    return Program.read(InputFile.of("tape", tape), OptionalInt.empty(), Faults.collecting());
  }

  private Stop boot(byte[] tape, int loader) {
    program(tape).boot(machine, OptionalInt.of(loader));
    return machine.run(1_000_000, START);
  }
}
