package pdp9.objdump9.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.HostForm;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.RelocatableWriter;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;

/** Inputs: the tapes that DEC's programs punched from our sources, and files made to order. */
final class Samples {
  static final Path CONFORMANCE =
      Path.of(System.getProperty("checkout", ".."), "testdata/conformance");
  static final Path MAIN = CONFORMANCE.resolve("link/main.bin");
  static final Path SUB = CONFORMANCE.resolve("link/sub.bin");
  static final Path FORTRAN = CONFORMANCE.resolve("link/fmain.bin");
  static final Path ABSOLUTE = CONFORMANCE.resolve("dos-macro/abs.bin");
  static final Path READ_IN = CONFORMANCE.resolve("dos-macro/full.bin");

  private Samples() {}

  /** A program that starts at its first word. */
  static AbsoluteProgram program(int origin, int... words) {
    var builder = new AbsoluteProgram.Builder();
    for (int at = 0; at < words.length; at++) {
      builder.store(origin + at, words[at]);
    }
    return builder.build(OptionalInt.of(origin));
  }

  static byte[] unit(List<LoaderItem> items) {
    return RelocatableWriter.write(List.of(Unit.of(items)));
  }

  static List<LoaderItem> itemsOf(Path file) {
    return InputFile.read(file.toString()).units().get(0).items();
  }

  static byte[] library(Path... files) {
    return RelocatableWriter.write(
        Stream.of(files)
            .flatMap(file -> InputFile.read(file.toString()).units().stream())
            .toList());
  }

  static Dectape emptyTape() {
    return Dectape.create("sample", Dectape.USED_BLOCKS);
  }

  static void add(Dectape tape, String name, byte[] content) {
    tape.add(
        FileName.parse(name), HostForm.read(InputFile.of(name, content), null, Faults.strict()));
  }

  /** The file's bytes, with the holes of {@code mask} changed in one frame. */
  static byte[] spoilt(Path file, int offset, int mask) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[offset] ^= (byte) mask;
    return bytes;
  }
}
