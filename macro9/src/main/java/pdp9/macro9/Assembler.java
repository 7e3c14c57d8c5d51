package pdp9.macro9;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;

/** The assembler. It prints and writes nothing, and any number of threads may call it at once. */
public final class Assembler {
  private Assembler() {}

  /**
   * Assembles the program that starts in the first source. It goes on to the next only after {@code
   * .EOT}; {@link Assembly#sourcesUsed} says how far it went.
   */
  public static Assembly assemble(List<Source> sources, AssemblyOptions options) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("no source given");
    }
    Program program = new Program(sources, options);
    Assembly assembly = bothPasses(program);
    if (assembly.hasErrors() && ListingRecognizer.isListing(sources.get(0).text())) {
      String message =
          sources.get(0).name() + ": expected MACRO-9 source, but the file is an assembly listing";
      return stopped(
          program,
          List.of(
              Diagnostic.error(message).withNote("give the source file that it was made from")));
    }
    return assembly;
  }

  /**
   * Whether the program may go on in another file, as far as can be told without assembling it. A
   * caller can use this to divide many files among programs.
   */
  public static boolean mayContinue(Source source) {
    String text = source.text();
    for (int at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
      if (at > 0
          && Cursor.isBlank(text.charAt(at - 1))
          && text.regionMatches(true, at, ".EOT", 0, 4)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code name} could be a label. */
  public static boolean isSymbol(String name) {
    Cursor cursor = new Cursor();
    cursor.start(new Line((name + "\n").toCharArray(), 0, name.length(), "", 1, null), 0);
    Token token = cursor.token();
    return token.to() == name.length() && token.isPlainSymbol() && !token.misusesPeriod();
  }

  private static Assembly bothPasses(Program program) {
    List<Diagnostic> said = new ArrayList<>();
    try {
      new Pass(program, false).run();
      Pass second = new Pass(program, true);
      said = second.complaints.diagnostics();
      return finish(second);
    } catch (BadInputException e) {
      said.add(e.diagnostic());
      return stopped(program, said);
    }
  }

  private static Assembly finish(Pass pass) {
    Program program = pass.program;
    pass.listing.reportPassOne();
    pass.run();
    List<Symbol> symbols = program.symbols.userSymbols();
    if (program.strict) {
      pass.complaints.add(StrictRules.symbolCount(program, symbols.size()));
    }
    byte[] binary = pass.storage.punch(symbols);
    byte[] listing = pass.listing.finish(symbols, pass.references.crossReference());
    return new Assembly(
        program.sourcesUsed(),
        program.format,
        Optional.of(binary),
        Optional.ofNullable(listing),
        pass.complaints.diagnostics());
  }

  private static Assembly stopped(Program program, List<Diagnostic> diagnostics) {
    return new Assembly(
        program.sourcesUsed(), program.format, Optional.empty(), Optional.empty(), diagnostics);
  }
}
