package pdp9.absldr.run;

import java.util.List;
import pdp9.absldr.machine.Stop;
import pdp9.common.diagnostic.Diagnostic;

/**
 * How a run ended, once its files are stored.
 *
 * @param stop what stopped the machine
 * @param reports what the user should know besides, such as a file that could not be stored
 */
public record RunResult(Stop stop, List<Diagnostic> reports) {
  public RunResult {
    reports = List.copyOf(reports);
  }

  /** Whether the program ended well, and no report is an error. */
  public boolean succeeded() {
    for (Diagnostic report : reports) {
      if (report.isError()) {
        return false;
      }
    }
    return stop.reason().isSuccess();
  }
}
