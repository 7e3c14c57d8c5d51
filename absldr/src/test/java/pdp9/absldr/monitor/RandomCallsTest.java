package pdp9.absldr.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.absldr.host.HostVolumes;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Processor;
import pdp9.absldr.machine.Stop;
import pdp9.absldr.machine.Teletype;
import pdp9.common.dectape.FileName;
import pdp9.common.file.Volumes;
import pdp9.common.isa.Cpu;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;

/** Whatever a program asks of a volume, it is served or gets an IOPS error. */
class RandomCallsTest {
  private static final int CALL = 0400;
  private static final int NAMES = 0500;
  private static final int BUFFER = 01000;

  @TempDir Path folder;
  private final Random random = new Random(9);

  @ParameterizedTest
  @ValueSource(strings = {"t.dtp", "d.rf:SCR/", "d.rf:SCR/ONE.DAT", "files/", "one.dat"})
  void everyCallIsServedOrRefused(String place) throws IOException {
    Files.write(folder.resolve("t.dtp"), Volumes.newTape("t", Volumes.TAPE_BLOCKS).toBytes());
    Files.write(folder.resolve("d.rf"), Volumes.newFixedDisk("d", 1).toBytes());
    Teletype teletype =
        new Teletype(InputStream.nullInputStream(), OutputStream.nullOutputStream(), false);
    Machine machine = new Machine(Word.BANK_SIZE, teletype, Cpu.PDP15_BANK_MODE);
    Monitor monitor = new Monitor(machine);
    monitor.assign(1, new HostVolumes().open(folder + "/" + place));
    monitor.install(new CoreImage(), CALL, CALL);
    Processor processor = machine.processor();
    FileName a = FileName.parse("A.DAT");
    FileName b = FileName.parse("B.DAT");
    store(
        processor, NAMES, a.first(), 0, a.third(), b.first(), 0, b.third(), a.first(), 0,
        a.third());
    int served = 0;
    for (int round = 0; round < 40; round++) {
      for (int[] call : round()) {
        for (int at = 0; at < 0400; at++) {
          processor.write(BUFFER + at, random.nextInt(4) == 0 ? 0 : random.nextInt(Word.MASK));
        }
        processor.write(BUFFER, (1 + random.nextInt(0177)) << 9);
        store(processor, CALL, call);
        processor.jump(CALL);
        Stop.Reason reason = machine.run(1, Machine.NO_STOP).reason();
        served += reason == Stop.Reason.LIMIT ? 1 : 0;
        assertTrue(reason == Stop.Reason.LIMIT || reason == Stop.Reason.IOPS_ERROR, reason::name);
      }
    }
    monitor.finish(true);
    assertTrue(served > 150, "only " + served + " calls were served");
    for (String image : List.of("t.dtp", "d.rf")) {
      assertEquals(List.of(), Volumes.open(folder + "/" + image).directoryFaults());
    }
  }

  /** A file is opened in one of three ways, used at random, and closed. */
  private int[][] round() {
    int way = random.nextInt(3);
    int name = NAMES + 3 * random.nextInt(2);
    int usualMode = random.nextInt(5);
    int[][] calls = new int[9][];
    calls[0] = new int[] {way == 0 ? 01001 : 1, 1, 0, 0};
    calls[1] = new int[] {way == 2 ? 05001 : 1, way == 0 ? 4 : way == 1 ? 3 : 2, name, 0};
    for (int at = 2; at < 7; at++) {
      int mode = random.nextInt(4) == 0 ? random.nextInt(5) : usualMode;
      int count = Word.negate(random.nextInt(0400));
      int block = random.nextInt(2) * Word.SIGN + random.nextInt(4);
      calls[at] =
          random.nextInt(8) == 0
              ? new int[] {random.nextInt(3) << 9 | 1, 7}
              : way == 2
                  ? new int[] {04001, 2, block, BUFFER, random.nextInt(9), count}
                  : new int[] {mode << 9 | 1, way == 0 ? 011 : 010, BUFFER, count};
    }
    calls[7] = new int[] {1, 6};
    calls[8] = new int[] {(random.nextInt(6) == 0 ? 1 + random.nextInt(2) : 3) << 9 | 1, 2, name};
    return calls;
  }

  private static void store(Processor processor, int address, int... words) {
    for (int at = 0; at < words.length; at++) {
      processor.write(address + at, words[at]);
    }
  }
}
