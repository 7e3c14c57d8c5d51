package pdp9.pip9;

import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.InputFile;
import pdp9.common.object.RelocatableReader;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.common.tape.BareWords;
import pdp9.common.tape.IopsTape;
import pdp9.common.tape.ReadInTape;

/** Reads a paper tape of any kind through, for the faults alone. */
public final class PaperTapeCheck {
  private PaperTapeCheck() {}

  /** Reports bad parity, checksums and structure. Other kinds of file have nothing to check. */
  public static void check(InputFile file, Faults faults) {
    FileKind kind = file.kind();
    if (kind == FileKind.RELOCATABLE) {
      RelocatableReader.read(file.name(), file.bytes(), faults);
    } else if (kind == FileKind.IOPS_BINARY) {
      IopsTape.readData(file.name(), file.bytes(), faults);
    } else if (kind.isAbsolute()) {
      AbsoluteTape.read(file.name(), file.bytes(), faults);
    } else if (kind == FileKind.READ_IN) {
      ReadInTape.read(file.name(), file.bytes(), faults);
    } else if (kind == FileKind.ASCII_TAPE) {
      AsciiTape.read(file.name(), file.bytes(), faults);
    } else if (kind == FileKind.BARE_WORDS) {
      BareWords.read(file.name(), file.bytes(), faults);
    } else if (kind == FileKind.BACKWARD) {
      faults.report(
          Diagnostic.error(file.name() + ": the file is " + file.description())
              .withNote(file.advice()));
    }
  }
}
