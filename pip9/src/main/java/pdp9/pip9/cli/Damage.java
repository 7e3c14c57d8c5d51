package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.List;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;

/** Gathers the faults of all the files in a job, so that one run names them all. */
final class Damage {
  private final Console console;
  private final boolean salvage;
  private final List<Faults> pending = new ArrayList<>();
  private boolean found;

  Damage(Console console, boolean salvage) {
    this.console = console;
    this.salvage = salvage;
  }

  /** Where the faults of one more file go. */
  Faults next() {
    Faults faults = Faults.collecting();
    pending.add(faults);
    return faults;
  }

  /** Reports what has been found. Unless the job is to salvage, an error ends it here. */
  void settle() {
    List<Diagnostic> all = new ArrayList<>();
    int lastError = -1;
    for (Faults faults : pending) {
      for (Diagnostic fault : faults.found()) {
        lastError = fault.isError() ? all.size() : lastError;
        all.add(fault);
      }
    }
    pending.clear();
    found |= lastError >= 0;
    if (lastError < 0 || salvage) {
      console.report(all);
      return;
    }
    Diagnostic last = all.remove(lastError);
    console.report(all);
    throw new BadInputException(
        last.withNote("nothing was written; --salvage takes what can be read"));
  }

  /** Salvaged files are not whole, and a script must be able to tell. */
  int status() {
    return found ? Command.BAD_INPUT : Command.SUCCESS;
  }
}
