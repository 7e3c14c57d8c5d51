package pdp9.dist.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.DiagnosticFormat;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.object.RelocatableReader;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.text.HostText;

/** What is fuzzed. Each must give a result or a diagnostic for any bytes, and nothing else. */
enum FuzzTarget {
  RECOGNIZER(bytes -> InputFile.of("f", bytes).kind()),
  HOST_TEXT(HostText::decode),
  SYMBOLS(bytes -> SymbolFile.read("f", new String(bytes, StandardCharsets.UTF_8))),
  ASCII_TAPE(bytes -> collecting(faults -> AsciiTape.read("f", bytes, faults))),
  IOPS(bytes -> collecting(faults -> IopsTape.read("f", bytes, faults))),
  RELOCATABLE(FuzzTarget::readUnits),
  ABSOLUTE(bytes -> collecting(faults -> AbsoluteTape.read("f", bytes, faults).program().core())),
  READ_IN(bytes -> collecting(faults -> ReadInTape.read("f", bytes, faults).core(077700)));

  private static final DiagnosticFormat FORMAT = new DiagnosticFormat("fuzz", false);

  private final Consumer<byte[]> job;

  FuzzTarget(Consumer<byte[]> job) {
    this.job = job;
  }

  void feed(byte[] bytes) {
    try {
      job.accept(bytes);
    } catch (BadInputException refusal) {
      FORMAT.format(refusal.diagnostic());
    }
  }

  /** Reads on past damage, which reaches more code than stopping at the first fault. */
  private static <T> T collecting(Function<Faults, T> reader) {
    Faults faults = Faults.collecting();
    T result = reader.apply(faults);
    faults.found().stream().limit(3).forEach(FORMAT::format);
    return result;
  }

  private static void readUnits(byte[] bytes) {
    List<IopsRecord> records =
        new ArrayList<>(collecting(faults -> IopsTape.read("f", bytes, faults)));
    List<Unit> units = collecting(faults -> RelocatableReader.read("f", records, faults));
    for (Unit unit : units) {
      unit.place(unit.name() + unit.size() + unit.start(), unit.items().size() - 1);
    }
    RelocatableWriter.write(units);
  }
}
