package pdp9.absldr;

import java.util.OptionalInt;
import pdp9.absldr.machine.Machine;
import pdp9.absldr.machine.Processor;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.InputFile;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** A program at fixed addresses, from absolute binary or a hardware read-in tape. */
public final class Program {
  private final InputFile file;
  private final AbsoluteProgram absolute;
  private final CoreImage core;

  /** The byte after the last that loading reads. */
  private final int end;

  private Program(InputFile file, AbsoluteProgram absolute, int end) {
    this.file = file;
    this.absolute = absolute;
    this.core = absolute.core();
    this.end = end;
  }

  /**
   * Reads and verifies a file.
   *
   * @param readInAddress where a hardware read-in tape goes; other files hold their addresses
   * @param faults receives the damage; the result is worthless if there are errors
   */
  public static Program read(InputFile file, OptionalInt readInAddress, Faults faults) {
    if (file.kind().isAbsolute()) {
      AbsoluteTape tape = AbsoluteTape.read(file.name(), file.bytes(), faults);
      return new Program(file, tape.program(), tape.startBlock().end());
    }
    if (file.kind() != FileKind.READ_IN) {
      throw file.wrongKind("absolute binary or a hardware read-in tape");
    }
    if (readInAddress.isEmpty()) {
      throw new BadInputException(file.name() + ": a hardware read-in tape needs an address");
    }
    int at = readInAddress.getAsInt();
    ReadInTape tape = ReadInTape.read(file.name(), file.bytes(), faults);
    checkReadIn(file.name(), tape, at, faults);
    return new Program(file, AbsoluteProgram.of(tape.core(at), tape.start(at)), tape.span().end());
  }

  private static void checkReadIn(String name, ReadInTape tape, int at, Faults faults) {
    int count = tape.words().length;
    if (at + count > Word.MEMORY_SIZE) {
      faults.error(
          name + ": its " + count + " words, read in at " + Octal.address(at) + ", run past 77777");
    } else if (tape.start(at).isEmpty() && tape.lastWord() != ReadInTape.HALT) {
      faults.report(
          Diagnostic.warning(
              name
                  + ": the last word, "
                  + Octal.word(tape.lastWord())
                  + ", is neither JMP nor HLT, and is ignored"));
    }
  }

  /** The file's name, for messages. */
  public String name() {
    return file.name();
  }

  /** The blocks in the order in which they load, and the start address. */
  public AbsoluteProgram absolute() {
    return absolute;
  }

  /** The words that loading sets; not to be changed. */
  public CoreImage core() {
    return core;
  }

  public OptionalInt start() {
    return absolute.start();
  }

  /**
   * Stores the words and sets the program counter. The rest of the tape stays in the reader. The
   * absolute loader leaves extend mode on, and hardware read-in leaves it off.
   */
  public void load(Machine machine) {
    Processor processor = machine.processor();
    requireRoom(core.lastSet(), "loads", processor);
    for (int address = core.nextSet(0); address >= 0; address = core.nextSet(address + 1)) {
      processor.write(address, core.get(address));
    }
    processor.jump(start().orElse(0));
    processor.setExtend(file.kind() != FileKind.READ_IN);
    byte[] frames = file.bytes();
    int next = end;
    while (next < frames.length && frames[next] == 0) {
      next++;
    }
    if (next < frames.length) {
      machine.mountTape(frames, end);
    }
  }

  /**
   * Does what the READ-IN key does, so that running the machine runs the tape's own loader.
   * Absolute binary that has none is given ours.
   *
   * @param loaderAddress by default, the lowest at which the loader is clear of the program
   */
  public void boot(Machine machine, OptionalInt loaderAddress) {
    if (file.kind() == FileKind.READ_IN) {
      load(machine);
      return;
    }
    Processor processor = machine.processor();
    boolean hasLoader = file.kind() == FileKind.ABSOLUTE_WITH_LOADER;
    byte[] frames = hasLoader ? file.bytes() : AbsoluteTape.writeWithLoader(absolute);
    ReadInTape loader = ReadInTape.read(name(), frames, Faults.strict());
    int at = loaderAddress.isPresent() ? loaderAddress.getAsInt() : loaderAddress();
    requireRoom(core.lastSet(), "loads", processor);
    requireRoom(at + loader.words().length - 1, "needs its loader in", processor);
    for (int i = 0; i < loader.words().length; i++) {
      processor.write(at + i, loader.words()[i]);
    }
    processor.jump(loader.start(at).orElse(at));
    processor.setExtend(false);
    machine.mountTape(frames, loader.span().end());
  }

  /** The lowest read-in address at which the absolute loader is clear of this program. */
  int loaderAddress() {
    OptionalInt address = AbsoluteLoader.readInAddress(core);
    if (address.isEmpty()) {
      throw new BadInputException(
          name() + ": the program uses 17720-17777 of every bank, so the loader has no place",
          "leave those words free in one bank");
    }
    return address.getAsInt();
  }

  private void requireRoom(int highest, String verb, Processor processor) {
    if (highest >= processor.size()) {
      throw new BadInputException(
          name()
              + ": the program "
              + verb
              + " words up to "
              + Octal.address(highest)
              + ", but the machine has only "
              + processor.size() / 1024
              + "K",
          "see --memory");
    }
  }
}
