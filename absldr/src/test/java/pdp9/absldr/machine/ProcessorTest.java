package pdp9.absldr.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static pdp9.common.isa.Opcodes.DAC;
import static pdp9.common.isa.Opcodes.EAE;
import static pdp9.common.isa.Opcodes.INDIRECT;
import static pdp9.common.isa.Opcodes.ISZ;
import static pdp9.common.isa.Opcodes.JMP;
import static pdp9.common.isa.Opcodes.LAC;
import static pdp9.common.isa.Opcodes.OPR;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pdp9.common.isa.Cpu;
import pdp9.common.word.Word;

/** Decoding a word once, and stopping at traps, must not change what a program does. */
class ProcessorTest {
  private static final int SPAN = 0100;

  @ParameterizedTest
  @EnumSource
  void burstsDoWhatTheInterpreterDoes(Cpu cpu) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Processor fast = new Processor(Word.BANK_SIZE * (1 + random.nextInt(4)), cpu);
      // The program overwrites itself, and lies across the auto-indexes or the end of a region.
      int origin = random.nextInt(4) * 010000 - (random.nextBoolean() ? SPAN / 2 : 0);
      for (int at = 0; at < SPAN; at++) {
        fast.write(origin + at, word(random, cpu, origin));
      }
      Processor slow = fast.copy();
      for (int burst = 0; burst < 100; burst++) {
        int start = origin + random.nextInt(SPAN);
        boolean extend = random.nextInt(8) > 0 ? fast.state.extend : !fast.state.extend;
        boolean restores = random.nextInt(20) == 0;
        for (Processor each : new Processor[] {fast, slow}) {
          each.jump(start);
          each.state.extend = extend;
          each.state.restorePending = restores;
        }
        fast.runAlone(1 + random.nextInt(200));
        while (slow.instructions() < fast.instructions()) {
          slow.interpreter.step();
        }
        assertArrayEquals(state(slow), state(fast), "seed " + seed + ", burst " + burst);
      }
      assertArrayEquals(slow.core.words, fast.core.words, "seed " + seed);
    }
  }

  private static int word(Random random, Cpu cpu, int origin) {
    int near = (origin + random.nextInt(SPAN)) & Word.ADDRESS_MASK;
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(Word.MASK + 1);
      case 1, 2 -> OPR | (random.nextInt(020000) & random.nextInt(020000));
      case 3 -> random.nextBoolean() ? near : EAE | random.nextInt(040000);
      default ->
          DAC * (1 + random.nextInt(12))
              | (random.nextInt(4) == 0 ? INDIRECT : 0)
              | (cpu.isPageMode() && random.nextInt(4) == 0 ? 010000 : 0)
              | (near & cpu.addressMask());
    };
  }

  private static long[] state(Processor processor) {
    long[] state = new long[Processor.STATE_LONGS];
    processor.saveState(state, 0);
    return state;
  }

  /** Counts in word 200, and copies the count through a pointer to word 300, for ever. */
  private static Processor counter() {
    Processor processor = new Processor(Word.BANK_SIZE, Cpu.PDP9);
    int[] words = {ISZ | 0200, LAC | 0200, DAC | INDIRECT | 0104, JMP | 0100, 0300};
    for (int at = 0; at < words.length; at++) {
      processor.write(0100 + at, words[at]);
    }
    processor.jump(0100);
    // Once round first, so that the traps meet words that are already decoded.
    processor.runAlone(8);
    return processor;
  }

  private static byte[] trap(int address, int kind) {
    byte[] marks = new byte[Word.MEMORY_SIZE];
    marks[address] = (byte) kind;
    return marks;
  }

  @Test
  void aFetchTrapStopsBeforeItsInstructionEachTimeRound() {
    Processor processor = counter();
    processor.setTraps(trap(0102, Processor.FETCH_TRAP));
    for (int count = 2; count < 5; count++) {
      processor.runAlone(1000);
      assertEquals(0102, processor.pc());
      assertEquals(count - 1, processor.read(0300));
    }
  }

  @Test
  void aStoreTrapStopsAfterAStoreThroughAPointer() {
    Processor processor = counter();
    processor.setTraps(trap(0300, Processor.STORE_TRAP));
    processor.runAlone(1000);
    assertEquals(0103, processor.pc());
    assertEquals(0300, processor.storedAt());
    assertEquals(2, processor.read(0300));
  }

  @Test
  void aCopyTakenBackForgetsCodeThatWasStoredSince() {
    Processor processor = counter();
    Processor earlier = processor.copy();
    processor.write(0100, OPR);
    processor.runAlone(100);
    processor.copyFrom(earlier);
    processor.runAlone(8);
    assertEquals(2, processor.read(0300));
  }
}
