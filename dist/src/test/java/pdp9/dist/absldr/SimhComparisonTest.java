package pdp9.dist.absldr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Processor;
import pdp9.absldr.machine.Registers;
import pdp9.absldr.machine.Teletype;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;
import pdp9.dist.Toolchain;

/** Random instructions from random states, on our machine and on SIMH's. */
class SimhComparisonTest {
  private static final int INSTRUCTIONS = 10_000;
  private static final int[] EDGES = {0, 1, 2, 0377777, 0400000, 0400001, 0777776, 0777777};

  /** EEM, LEM, SEM, EMIR, DBR, DBK, TTS, SKP7 and IOF!10, which need no device. */
  private static final int[] IOTS = {
    0707702, 0707704, 0707701, 0707742, 0703344, 0703304, 0703301, 0703341, 0700012
  };

  /** MUL, MULS, DIV, DIVS, IDIV, IDIVS, FRDIV, FRDIVS, NORM and NORMS. */
  private static final int[] USUAL_EAE = {
    0653122, 0657122, 0640323, 0644323, 0653323, 0657323, 0650323, 0654323, 0640444, 0660444
  };

  private final Machine machine =
      new Machine(
          Word.MEMORY_SIZE,
          new Teletype(InputStream.nullInputStream(), OutputStream.nullOutputStream(), false));
  private final Processor processor = machine.processor();
  private final List<String> script = new ArrayList<>();
  private final List<Answer> answers = new ArrayList<>();
  private Random random;

  private record Answer(int value, String question) {}

  @ParameterizedTest
  @ValueSource(longs = {1967, 1968})
  void registersAndCoreAgree(long seed, @TempDir Path folder) throws IOException {
    random = new Random(seed);
    CoreImage core = new CoreImage();
    for (int address = 0; address < Word.MEMORY_SIZE; address++) {
      core.set(address, value());
      processor.write(address, core.get(address));
    }
    Files.write(
        folder.resolve("core.abs"),
        AbsoluteTape.write(AbsoluteProgram.of(core, OptionalInt.of(0))));
    script.add("load core.abs");
    for (int i = 1; i <= INSTRUCTIONS; i++) {
      step();
      if (i % (INSTRUCTIONS / 4) == 0) {
        script.add("examine 0-77777");
        for (int address = 0; address < Word.MEMORY_SIZE; address++) {
          answers.add(new Answer(processor.read(address), "core"));
        }
      }
    }

    String printed = Toolchain.simh(folder, script.toArray(String[]::new));

    Matcher row = Pattern.compile("(?m)^(\\w+):\t([0-7]+)$").matcher(printed);
    for (Answer ours : answers) {
      assertTrue(row.find(), "SIMH's answers ended early");
      assertEquals(
          Integer.parseInt(row.group(2), 8),
          ours.value(),
          () -> row.group(1) + ", " + ours.question());
    }
  }

  private void step() {
    int pc = address();
    Registers before =
        new Registers(
            pc, value(), random.nextInt(2), value(), random.nextInt(64), random.nextBoolean());
    int switches = value();
    int word = instruction();
    deposit(Processor.next(pc), value());
    deposit(pc, random.nextInt(12) == 0 ? executeOf(word, pc) : word);
    processor.setRegisters(before);
    processor.setSwitches(switches);
    script.add("deposit pc " + Integer.toOctalString(pc));
    script.add("deposit ac " + Integer.toOctalString(before.ac()));
    script.add("deposit l " + before.link());
    script.add("deposit mq " + Integer.toOctalString(before.mq()));
    // SIMH counts the steps down, where the hardware counts their negative up.
    script.add("deposit sc " + Integer.toOctalString(-before.stepCounter() & 077));
    script.add("deposit extm " + (before.extend() ? 1 : 0));
    script.add("deposit sr " + Integer.toOctalString(switches));
    // DBR can put SIMH in user mode, which belongs to an option that our machine lacks.
    script.add("deposit usmd,usmdbuf 0");
    script.add("step");
    script.add("examine pc,ac,l,mq,sc,extm");

    machine.run(1, Machine.NO_STOP);

    Registers after = processor.registers();
    String question = "after " + Integer.toOctalString(word) + " from " + before;
    int[] values = {
      after.pc(),
      after.ac(),
      after.link(),
      after.mq(),
      -after.stepCounter() & 077,
      after.extend() ? 1 : 0
    };
    for (int value : values) {
      answers.add(new Answer(value, question));
    }
  }

  /** An XCT, direct or not, of a word that is put in the same bank, clear of the auto-indexes. */
  private int executeOf(int word, int pc) {
    int bank = pc & Word.BANK_MASK;
    int subject = ((pc & 010000) ^ 010000) + 0100 + random.nextInt(07000);
    deposit(bank | subject, word);
    deposit(bank | (subject + 1), bank | subject);
    return random.nextBoolean() ? 0400000 | subject : 0420000 | (subject + 1);
  }

  /** Any word but an XCT, an IOT for a device, or one that the PDP-9 leaves undefined. */
  private int instruction() {
    int kind = random.nextInt(20);
    if (kind == 0) {
      return IOTS[random.nextInt(IOTS.length)];
    } else if (kind < 4) {
      return USUAL_EAE[random.nextInt(USUAL_EAE.length)];
    } else if (kind < 9) {
      int word = 0640000 | random.nextInt(040000);
      return (word & 0700) == 0200 ? instruction() : word;
    } else if (kind < 12) {
      int word = 0740000 | random.nextInt(kind == 9 ? 040000 : 020000);
      return (word & 020030) == 030 ? instruction() : word;
    }
    int operation = random.nextInt(13);
    int word = operation << 14 | random.nextInt(2) << 13 | (address() & Word.IN_BANK_MASK);
    return operation == 8 ? instruction() : word;
  }

  /** Often an auto-index register, or the end of a bank. */
  private int address() {
    int bank = random.nextInt(4) * Word.BANK_SIZE;
    return bank
        | switch (random.nextInt(8)) {
          case 0 -> random.nextInt(030);
          case 1 -> Word.IN_BANK_MASK - random.nextInt(3);
          default -> random.nextInt(Word.BANK_SIZE);
        };
  }

  private int value() {
    return switch (random.nextInt(4)) {
      case 0 -> EDGES[random.nextInt(EDGES.length)];
      case 1 -> random.nextInt(1 << random.nextInt(18));
      default -> random.nextInt(Word.MASK + 1);
    };
  }

  private void deposit(int address, int word) {
    processor.write(address, word);
    script.add("deposit " + Integer.toOctalString(address) + " " + Integer.toOctalString(word));
  }
}
