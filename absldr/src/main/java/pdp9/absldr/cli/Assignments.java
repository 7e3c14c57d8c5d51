package pdp9.absldr.cli;

import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pdp9.absldr.monitor.Monitor;
import pdp9.absldr.monitor.Volume;
import pdp9.common.cli.Console;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.output.SafeOutput;
import pdp9.common.word.Octal;

/** The {@code --assign} options: all of the host that a program can reach. */
final class Assignments {
  private static final int HIGHEST_SLOT = 0377;

  private final Map<Integer, String> paths = new LinkedHashMap<>();

  /** Slots that name one image share it, so that each sees what the others write. */
  private final Map<File, HostTape> tapes = new HashMap<>();

  Assignments(List<String> options) {
    for (String option : options) {
      int equals = option.indexOf('=');
      int sign = option.startsWith("-") ? 1 : 0;
      int slot = equals < 0 ? -1 : Octal.parse(option.substring(sign, equals), HIGHEST_SLOT);
      if (slot <= 0 || equals == option.length() - 1) {
        throw new WrongCallException(
            "--assign needs an octal slot other than 0 and a path, as in 1=data.txt, not '"
                + option
                + "'");
      }
      if (paths.put(sign == 1 ? -slot : slot, option.substring(equals + 1)) != null) {
        throw new WrongCallException("slot " + option.substring(0, equals) + " is assigned twice");
      }
    }
  }

  void applyTo(Monitor monitor, ProtectedFiles inputs, Console console) {
    for (Map.Entry<Integer, String> assignment : paths.entrySet()) {
      String path = assignment.getValue();
      if (path.equals(Console.STANDARD_STREAM)) {
        monitor.assignTerminal(assignment.getKey());
      } else {
        monitor.assign(assignment.getKey(), volume(path, inputs, console));
      }
    }
  }

  private Volume volume(String path, ProtectedFiles inputs, Console console) {
    File file = new File(path);
    if (file.isDirectory() || (!file.exists() && path.endsWith("/"))) {
      return new HostFolder(file, inputs);
    }
    TapePath onTape = TapePath.parse(path);
    String image = onTape == null ? path : onTape.image();
    console.protect(image);
    HostTape tape = tape(image, onTape != null);
    if (tape == null) {
      return new HostFile(file, inputs);
    }
    try {
      return onTape == null || onTape.name().isEmpty()
          ? tape
          : tape.member(FileName.parse(onTape.name()));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(path + ": " + e.getMessage());
    }
  }

  /** The tape in a file; null if the file is not one and need not be. */
  private @Nullable HostTape tape(String path, boolean required) {
    File file = SafeOutput.resolved(new File(path));
    String lower = path.toLowerCase(Locale.ROOT);
    if (!file.exists() && (lower.endsWith(".dtp") || lower.endsWith(".dta"))) {
      throw new BadInputException(
          path + ": no such DECtape image", "pip9 new " + path + " makes one");
    }
    if (!tapes.containsKey(file) && (required || isCandidate(file))) {
      InputFile image = InputFile.read(path);
      if (required || Dectape.isImage(image.bytes())) {
        tapes.put(file, new HostTape(path, image.dectape()));
      }
    }
    return tapes.get(file);
  }

  /** A device or a pipe can be read only once, and a huge file can still be written over. */
  private static boolean isCandidate(File file) {
    return file.isFile() && file.canRead() && file.length() <= InputFile.MAX_BYTES;
  }
}
