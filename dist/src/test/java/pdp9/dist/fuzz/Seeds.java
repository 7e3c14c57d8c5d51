package pdp9.dist.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.Recognizer;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.AsciiTape;
import pdp9.dist.Toolchain;

/** Sound files of each format, for the fuzzers to start from. */
final class Seeds {
  private Seeds() {}

  static List<byte[]> of(FuzzTarget target) throws IOException {
    return switch (target) {
      case HOST_TEXT, ASSEMBLER -> sources();
      case DECTAPE ->
          List.of(
              new byte[Shapes.EDIT_BYTES],
              "four edits, made of text".getBytes(StandardCharsets.US_ASCII));
      case LOADER_ITEMS ->
          binaries().stream()
              .filter(tape -> Recognizer.kindOf(tape) == FileKind.RELOCATABLE)
              .map(Shapes::fromRelocatable)
              .toList();
      case SYMBOLS ->
          List.of(
              SymbolFile.write(
                  List.of(new LinkedSymbol(0100, LinkedSymbol.Kind.GLOBAL, "GO", "MAIN"))));
      case DEBUG_INFORMATION ->
          List.of(Files.readAllBytes(Toolchain.TESTDATA.resolve("formats/version-1.dbg")));
      case ASCII_TAPE -> asciiTapes();
      case RECOGNIZER ->
          Stream.of(sources(), asciiTapes(), binaries()).flatMap(List::stream).toList();
      case IOPS, RELOCATABLE, ABSOLUTE, READ_IN -> binaries();
    };
  }

  static List<byte[]> sources() throws IOException {
    return conformance(".src");
  }

  static List<byte[]> binaries() throws IOException {
    List<byte[]> tapes = conformance(".bin");
    byte[] absolute =
        Files.readAllBytes(Toolchain.TESTDATA.resolve("conformance/dos-macro/abs.bin"));
    tapes.add(
        AbsoluteTape.writeWithLoader(
            AbsoluteTape.read("abs", absolute, Faults.strict()).program()));
    return tapes;
  }

  private static List<byte[]> asciiTapes() throws IOException {
    return sources().stream()
        .map(text -> AsciiTape.write(new String(text, StandardCharsets.US_ASCII)))
        .toList();
  }

  private static List<byte[]> conformance(String extension) throws IOException {
    List<byte[]> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(Toolchain.TESTDATA.resolve("conformance"))) {
      for (Path file : all.filter(path -> path.toString().endsWith(extension)).sorted().toList()) {
        files.add(Files.readAllBytes(file));
      }
    }
    return files;
  }
}
