package pdp9.linkldr.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.CommandRunner;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.symbols.SymbolFile;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;
import pdp9.linkldr.LinkOptions;
import pdp9.linkldr.LinkResult;
import pdp9.linkldr.LinkedProgram;
import pdp9.linkldr.Linker;
import pdp9.linkldr.ObjectFile;

/** The {@code linkldr} command. */
public final class Main implements Command {
  private static final List<String> SIZES = List.of("8K", "16K", "24K", "32K");

  private static final Flag OUTPUT =
      Flag.withValue("o", "output", "FILE", "write the program, in absolute binary, to FILE");
  private static final Flag LIBRARY =
      Flag.withValues("l", "library", "FILE", "search FILE for wanted globals; may be repeated");
  private static final Flag MEMORY =
      Flag.withChoice("", "memory", SIZES, "the machine's memory; 8K, or enough for --top");
  private static final Flag TOP =
      Flag.withValue("", "top", "ADDR", "fill memory from ADDR down, not from below the loader");
  private static final Flag BOTTOM =
      Flag.withValue("", "bottom", "ADDR", "place nothing below ADDR; 100 unless given");
  private static final Flag MAP = Flag.withValue("", "map", "FILE", "write the load map to FILE");
  private static final Flag SYMBOLS =
      Flag.withValue("", "symbols", "FILE", "write the symbols to FILE, for absldr and objdump9");
  private static final Flag HANDLER =
      Flag.withValues(
          "",
          "handler",
          "SLOT=NAME",
          "take the I/O handler NAME, or none, for a .DAT slot that the program requests");

  public static void main(String[] arguments) {
    CommandRunner.runAndExit(new Main(), arguments);
  }

  @Override
  public Usage usage() {
    return new Usage(
        "linkldr",
        "link relocatable PDP-9 programs into absolute binary",
        List.of("-o PROG.abs [OPTION]... UNIT..."),
        "Loads every unit of the files named, then the library units that they need, at the"
            + " addresses that DEC's Linking Loader gives them: from the top of memory down, with no"
            + " unit across a bank. The first unit gives the start address.\n"
            + "A file on a DECtape image is TAPE:NAME.EXT, and - is a standard stream. Addresses"
            + " and slots are octal.",
        List.of(OUTPUT, LIBRARY, MEMORY, TOP, BOTTOM, MAP, SYMBOLS, HANDLER),
        List.of(
            new Usage.Example(
                "linkldr -o prog.abs main.bin sub.bin --library io.bin --map -",
                "link two files and a library, and show the map"),
            new Usage.Example(
                "linkldr -o f.abs --memory 32K --top 77636 --library adss.dtp:.LIBR.BIN f.bin",
                "link a FORTRAN program just as ADSS would")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    String output = arguments.value(OUTPUT);
    String map = arguments.value(MAP);
    String symbols = arguments.value(SYMBOLS);
    if (arguments.operands().isEmpty()) {
      throw new WrongCallException("no UNIT given");
    }
    if (output == null) {
      throw new WrongCallException("no output file given; name one with -o PROG.abs");
    }
    if (output.equals(map) || output.equals(symbols) || (map != null && map.equals(symbols))) {
      throw new WrongCallException("-o, --map and --symbols must each name a different file");
    }
    LinkOptions options = options(arguments);
    List<ObjectFile> files = new ArrayList<>();
    List<ObjectFile> libraries = new ArrayList<>();
    boolean filesRead = read(arguments.operands(), files, console);
    if (!read(arguments.values(LIBRARY), libraries, console) || !filesRead) {
      return BAD_INPUT;
    }
    LinkResult result = Linker.link(files, libraries, options);
    console.report(result.diagnostics());
    LinkedProgram program = result.program();
    if (program == null) {
      return BAD_INPUT;
    }
    console.write(output, AbsoluteTape.write(program.absolute()));
    if (map != null) {
      console.write(map, program.map().getBytes(StandardCharsets.UTF_8));
    }
    if (symbols != null) {
      console.write(symbols, SymbolFile.write(program.symbols()));
    }
    return SUCCESS;
  }

  /** Reports every file that cannot be read, and returns whether all could. */
  private static boolean read(List<String> names, List<ObjectFile> files, Console console) {
    for (String name : names) {
      try {
        files.add(new ObjectFile(name, console.read(name).units()));
      } catch (BadInputException e) {
        console.report(e.diagnostic());
      }
    }
    return files.size() == names.size();
  }

  private static LinkOptions options(Arguments arguments) {
    OptionalInt top = arguments.address(TOP);
    String memory = arguments.value(MEMORY);
    int banks = 1 + (memory == null ? top.orElse(0) / Word.BANK_SIZE : SIZES.indexOf(memory));
    int bottom = arguments.address(BOTTOM).orElse(LinkOptions.USUAL_BOTTOM);
    try {
      return new LinkOptions(banks, top, bottom, handlers(arguments.values(HANDLER)));
    } catch (IllegalArgumentException e) {
      throw new WrongCallException(String.valueOf(e.getMessage()));
    }
  }

  private static Map<Integer, String> handlers(List<String> assignments) {
    Map<Integer, String> handlers = new HashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      boolean negative = assignment.startsWith("-");
      int slot =
          equals < 0 ? -1 : Octal.parse(assignment.substring(negative ? 1 : 0, equals), 0377);
      String name = assignment.substring(equals + 1).toUpperCase(Locale.ROOT);
      if (slot < 0 || name.isEmpty() || name.length() > 6) {
        throw new WrongCallException(
            "--handler needs an octal slot and a global, as in 6=PPB., not '" + assignment + "'");
      }
      handlers.put(negative ? -slot : slot, name.equals("NONE") ? "" : name);
    }
    return handlers;
  }
}
