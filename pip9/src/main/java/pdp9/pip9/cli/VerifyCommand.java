package pdp9.pip9.cli;

import java.util.List;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.pip9.PaperTapeCheck;

/** {@code pip9 verify}. */
final class VerifyCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "verify",
        "check DECtapes and paper tapes for damage",
        List.of("FILE..."),
        "On a DECtape it checks the chains, the bit maps, cross-linked blocks and every checksum;"
            + " for TAPE:PATTERN, only those files' chains and checksums; on a paper tape, parity"
            + " and checksums. It prints nothing if all is well.",
        List.of(),
        List.of(new Usage.Example("pip9 verify work.dtp prog.ptp", "check two tapes")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.operands().isEmpty()) {
      throw new WrongCallException("no FILE given");
    }
    int status = SUCCESS;
    for (String operand : arguments.operands()) {
      status = Math.max(status, verify(Sources.tapePath(operand), console));
    }
    return status;
  }

  static int verify(TapePath path, Console console) {
    List<Diagnostic> found;
    try {
      found = faults(console.read(path.image()), path.name());
    } catch (BadInputException e) {
      found = List.of(e.diagnostic());
    }
    console.report(found);
    for (Diagnostic fault : found) {
      if (fault.isError()) {
        return BAD_INPUT;
      }
    }
    return SUCCESS;
  }

  private static List<Diagnostic> faults(InputFile file, String pattern) {
    Faults faults = Faults.collecting();
    if (!pattern.isEmpty()) {
      Dectape tape = file.dectape();
      for (Entry entry : Sources.entries(tape, pattern, false)) {
        tape.read(entry, faults);
      }
    } else if (Dectape.isImage(file.bytes())) {
      return file.dectape().verify();
    } else if (List.of(FileKind.TEXT, FileKind.EMPTY, FileKind.UNKNOWN, FileKind.DECTAPE)
        .contains(file.kind())) {
      throw file.wrongKind("a DECtape image or a paper tape");
    } else {
      PaperTapeCheck.check(file, faults);
    }
    return faults.found();
  }
}
