package pdp9.absldr.host;

import java.io.File;
import java.util.HashSet;
import java.util.Set;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.output.SafeOutput;

/** The run's own inputs, which the program may not change even through an assigned folder. */
final class ProtectedFiles {
  private final Set<File> files = new HashSet<>();

  void add(String name) {
    files.add(SafeOutput.resolved(new File(name)));
  }

  boolean contains(File file) {
    return files.contains(SafeOutput.resolved(file));
  }

  void refuseChange(File file) {
    if (contains(file)) {
      throw new BadInputException(file + ": the file is an input of this run, and stays as it is");
    }
  }
}
