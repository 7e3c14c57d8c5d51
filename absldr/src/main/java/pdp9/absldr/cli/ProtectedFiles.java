package pdp9.absldr.cli;

import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pdp9.common.diagnostic.BadInputException;

/** The command's own inputs, which the program may not change even through an assigned folder. */
final class ProtectedFiles {
  private final Set<File> files = new HashSet<>();

  void addAll(List<String> names) {
    for (String name : names) {
      files.add(resolved(new File(name)));
    }
  }

  boolean contains(File file) {
    return files.contains(resolved(file));
  }

  void refuseChange(File file) {
    if (contains(file)) {
      throw new BadInputException(file + ": the file is an input of this run, and stays as it is");
    }
  }

  /** One name for all the ways of naming a file. */
  static File resolved(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file.getAbsoluteFile();
    }
  }
}
