package pdp9.macro9.cli;

import org.jspecify.annotations.Nullable;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Console;
import pdp9.common.cli.WrongCallException;
import pdp9.common.internal.host.HostPath;
import pdp9.common.internal.job.OutputName;
import pdp9.macro9.Assembly;
import pdp9.macro9.AssemblyOptions;
import pdp9.macro9.BinaryFormat;

/** Names each program's binary and listing, and writes those that it has earned. */
final class Outputs {
  private final Console console;
  private final @Nullable String binaryFile;
  private final @Nullable String listingFile;
  private final @Nullable String folder;
  private final boolean keepGoing;

  Outputs(Arguments arguments, Console console) {
    this.console = console;
    binaryFile = arguments.value(Flags.OUTPUT);
    listingFile = arguments.value(Flags.LISTING_FILE);
    folder = arguments.value(Flags.OUT_DIR);
    keepGoing = arguments.has(Flags.KEEP_GOING);
    if (binaryFile != null && folder != null) {
      throw new WrongCallException("give either -o or --out-dir, not both");
    }
    if (binaryFile != null && binaryFile.equals(listingFile)) {
      throw new WrongCallException("-o and --listing-file must name different files");
    }
  }

  /** Refuses an option that names one program's output. */
  void expectAnotherProgram() {
    if (binaryFile != null || listingFile != null) {
      throw new WrongCallException(
          (binaryFile != null ? "-o" : "--listing-file")
              + " names the output of one program, but the sources hold several; use --out-dir");
    }
  }

  void write(Job.Result result) {
    Assembly assembly = result.assembly();
    byte[] binary = assembly.binary().orElse(null);
    if (binary != null && result.request().wantsBinary() && (keepGoing || !assembly.hasErrors())) {
      console.write(
          binaryFile != null ? binaryFile : inFolder(result.stem() + extension(result)), binary);
    }
    byte[] listing = assembly.listing().orElse(null);
    if (listing != null) {
      console.write(listingFile != null ? listingFile : listingName(result.stem()), listing);
    }
  }

  private static String extension(Job.Result result) {
    BinaryFormat format = result.assembly().format();
    if (format == BinaryFormat.ABSOLUTE) {
      return result.request().options().has(AssemblyOptions.Switch.PAPER_TAPE) ? ".ptp" : ".abs";
    }
    return format == BinaryFormat.READ_IN ? ".rim" : ".bin";
  }

  private String listingName(String stem) {
    if (binaryFile == null
        || binaryFile.equals(Console.STANDARD_STREAM)
        || binaryFile.startsWith("/dev/")
        || HostPath.isStandardOutput(binaryFile)) {
      return inFolder(stem + ".lst");
    }
    return OutputName.beside(binaryFile, ".lst");
  }

  /** A name that came from a tape may hold a slash, which must not lead out of the folder. */
  private String inFolder(String name) {
    String file = name.replace('/', '_').replace('\\', '_');
    return folder == null ? file : OutputName.inFolder(folder, file);
  }
}
