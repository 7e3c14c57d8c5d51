package pdp9.macro9;

/**
 * One reading of the program. Both passes run the same code: the first only learns where things go,
 * and the second also punches, lists and complains. Its parts reach each other through it.
 */
final class Pass {
  final Program program;
  final Dialect dialect;
  final boolean last;
  final Cursor cursor = new Cursor();
  final Complaints complaints;
  final LocationCounter location;
  final Listing listing;
  final Numbers numbers;
  final Input input;
  final Fields fields;
  final Storage storage;
  final Definitions definitions;
  final References references;
  final Expressions expressions;
  final Words words;
  final Conditionals conditionals;
  final MacroCalls macroCalls;
  final MacroDefinitions macroDefinitions;
  final Directives directives;

  Pass(Program program, boolean last) {
    this.program = program;
    this.last = last;
    dialect = program.dialect;
    complaints = new Complaints(cursor, program.options, last);
    location = new LocationCounter(program.format == BinaryFormat.RELOCATABLE);
    listing = new Listing(program, complaints, last);
    numbers = new Numbers(cursor, complaints, dialect);
    input = new Input(program, cursor, complaints, listing, numbers);
    fields = new Fields(cursor, complaints, dialect);
    storage = new Storage(this);
    definitions = new Definitions(this);
    references = new References(this);
    expressions = new Expressions(this);
    words = new Words(this);
    conditionals = new Conditionals(this);
    macroCalls = new MacroCalls(this);
    macroDefinitions = new MacroDefinitions(this);
    directives = new Directives(this);
  }

  /** Reads to {@code .END}, and finishes the program. */
  void run() {
    Statements statements = new Statements(this);
    while (!directives.ended() && input.nextLine()) {
      statements.assembleLine();
    }
    conditionals.reportUnclosed(directives.ended());
    if (directives.ended()) {
      input.warnOfTextAfterEnd();
    } else {
      input.reportMissingEnd();
    }
    storage.finish();
  }

  /** The table's entry for a token, which is made if need be. */
  Symbol symbol(Token token) {
    Symbol symbol = program.symbols.enter(token.key());
    if (program.symbols.overflows()) {
      throw complaints.stop(
          "TABLE OVERFLOW: more than the limit of " + Limits.SYMBOLS + " symbols");
    }
    return symbol;
  }
}
