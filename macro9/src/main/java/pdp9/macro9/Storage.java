package pdp9.macro9;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.object.LoaderItem;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/**
 * Puts words at the location counter, with {@code .REPT}, and what follows the program after it.
 */
final class Storage {
  private final Pass pass;
  private final Program program;
  private final LocationCounter location;
  private final Complaints complaints;
  private final Listing listing;
  private final ObjectCode code = new ObjectCode();

  private int poolIndex;
  private int literalCount;
  private int wordCount;
  private int repeatCount;
  private int repeatIncrement;
  private boolean begun;
  private boolean overflowReported;

  Storage(Pass pass) {
    this.pass = pass;
    program = pass.program;
    location = pass.location;
    complaints = pass.complaints;
    listing = pass.listing;
  }

  /**
   * Whether a word has been stored or the location counter set, so that {@code .ABS} is too late.
   */
  boolean begun() {
    return begun;
  }

  void repeatNext(int count, int increment) {
    repeatCount = count;
    repeatIncrement = increment;
  }

  /** Stores a statement's only or last word, which is the one that {@code .REPT} repeats. */
  void store(Value word) {
    put(word, null);
    for (int i = 1; i < repeatCount; i++) {
      put(word.plus(i * repeatIncrement), Listing.Mark.REPEATED);
    }
    repeatCount = 0;
  }

  void storeText(int[] words) {
    for (int i = 0; i < words.length - 1; i++) {
      put(Value.absolute(words[i]), null);
    }
    store(Value.absolute(words[words.length - 1]));
  }

  private void put(Value word, Listing.@Nullable Mark mark) {
    begun = true;
    if (++wordCount > Limits.WORDS) {
      throw complaints.stop("the program stores more than the limit of " + Limits.WORDS + " words");
    }
    if (pass.last) {
      checkRoom(1);
      code.store(location.address(), location.relocatable(), word);
      listing.word(location, word, mark);
    }
    location.advance(1);
  }

  private void checkRoom(int count) {
    if (location.lacksRoomFor(count) && !overflowReported) {
      overflowReported = true;
      doubtLine(ErrorFlag.B, "the program runs past address 77777, the end of memory");
    }
    if (pass.input.inDefinitionFile()) {
      Line line = pass.cursor.line();
      complaints.flag(
          ErrorFlag.Q,
          line.start(),
          line.end(),
          "a parameter or macro file can only define symbols and macros, not store words");
    }
  }

  private void doubtLine(ErrorFlag flag, String message, String... notes) {
    Line line = pass.cursor.line();
    complaints.doubt(flag, line.start(), line.end(), message, notes);
  }

  /** {@code .LOC}. */
  void moveTo(Value target) {
    if (program.format == BinaryFormat.READ_IN
        && wordCount > 0
        && target.word() != location.address()) {
      doubtLine(
          ErrorFlag.Q,
          "with .FULL, .LOC can be used only at the start of the program",
          "a read-in tape holds no addresses, so the words after it would be loaded in the wrong place");
    }
    if (target.word() > Word.ADDRESS_MASK) {
      doubtLine(
          ErrorFlag.B,
          "the address " + Octal.word(target.word()) + " is past 77777, the end of memory");
    }
    begun = true;
    overflowReported = false;
    location.moveTo(target.word() & Word.ADDRESS_MASK, target.relocatable());
    code.gap();
    listing.location(location);
  }

  /** {@code .BLOCK}. */
  void reserve(int count) {
    boolean wordsFollow = wordCount < program.wordCount || program.pool(poolIndex).reserved() > 0;
    if (program.format == BinaryFormat.READ_IN && count > 0 && wordsFollow) {
      doubtLine(
          ErrorFlag.Q,
          "with .FULL, .BLOCK must come just before .END, in a program with no literals",
          "a read-in tape has no gaps, so the words after it would be loaded in the wrong place");
    }
    checkRoom(count);
    begun = true;
    listing.location(location);
    location.advance(count);
    code.gap();
  }

  /** Adds an item that only relocatable binary has. */
  void add(LoaderItem item) {
    if (pass.last) {
      code.add(item);
    }
  }

  /** The address of a literal, whose text starts at {@code from}. */
  Value literal(Value content, int from) {
    LiteralPool pool = program.pool(poolIndex);
    if (!pass.last) {
      int before = pool.reserved();
      pool.reserve(content);
      literalCount += pool.reserved() - before;
      if (literalCount > Limits.LITERALS) {
        throw complaints.stop(
            "TABLE OVERFLOW: more than the limit of " + Limits.LITERALS + " literals");
      }
      return Value.UNKNOWN;
    }
    Value address = pool.place(content, pass.dialect.keepsForwardLiteralsApart());
    if (address == null) {
      complaints.flag(
          ErrorFlag.L,
          from,
          pass.cursor.at(),
          "this literal, " + Octal.word(content.word()) + ", equals none that pass 1 met",
          pass.references.causeOfPhaseError());
      return Value.ZERO;
    }
    return address;
  }

  /** {@code .LTORG}: stores the literals so far here, and starts a new pool. */
  void storeLiterals() {
    LiteralPool pool = program.pool(poolIndex);
    if (!pass.last) {
      pool.locate(location.value());
    }
    if (++poolIndex > Limits.LITERAL_POOLS) {
      throw complaints.stop("more than the limit of " + Limits.LITERAL_POOLS + " uses of .LTORG");
    }
    store(pool);
    code.gap();
  }

  private void store(LiteralPool pool) {
    listing.endLine();
    code.gap();
    for (Value literal : pool.words()) {
      put(literal, Listing.Mark.LITERAL);
    }
    location.advance(pool.reserved() - pool.words().size());
  }

  /** After {@code .END}: pass 1 lays out what follows the program, and pass 2 stores it. */
  void finish() {
    LiteralPool pool = program.pool(poolIndex);
    if (!pass.last) {
      program.wordCount = wordCount;
      program.allocate(location, pool);
      return;
    }
    checkTail(pool);
    Value start = pass.directives.start();
    if (start != null) {
      listing.value(start);
    }
    listing.endLine();
    location.moveTo(program.vectors, program.tail.relocatable());
    code.gap();
    List<Symbol> externals = new ArrayList<>();
    for (Symbol symbol : program.symbols.userSymbols()) {
      if (symbol.kind == Symbol.Kind.EXTERNAL) {
        externals.add(symbol);
        put(symbol.value, Listing.Mark.TRANSFER_VECTOR);
      }
    }
    for (Symbol external : externals) {
      code.add(new LoaderItem.External(external.name(), external.value.word()));
    }
    store(pool);
  }

  private void checkTail(LiteralPool pool) {
    int tail = program.tail.word();
    if (location.highest() > tail && !complaints.hasErrors()) {
      doubtLine(
          ErrorFlag.P,
          "phase error: the program ended at "
              + Octal.address(tail)
              + " in pass 1, but at "
              + Octal.address(location.highest())
              + " in pass 2",
          pass.references.causeOfPhaseError());
    }
    if (program.size > Word.MEMORY_SIZE && tail <= Word.MEMORY_SIZE) {
      doubtLine(
          ErrorFlag.B, "the variables and literals run past address 77777, the end of memory");
    }
    overflowReported = true;
    if (program.format == BinaryFormat.READ_IN && pool.reserved() > 0 && program.vectors > tail) {
      doubtLine(
          ErrorFlag.Q,
          "with .FULL, a program cannot have both literals and variables or undefined symbols",
          "a read-in tape has no gaps, so the literals would be loaded in the wrong place");
    }
    if (program.tail.relocatable() && program.size > Word.BANK_SIZE && !complaints.hasErrors()) {
      doubtLine(
          ErrorFlag.B,
          "the program takes "
              + Octal.address(program.size)
              + " words, and the loader cannot place more than one bank, 20000");
    }
  }

  /** The binary tape. */
  byte[] punch(List<Symbol> symbols) {
    Value end = pass.directives.start();
    int start = end == null ? 0 : end.word();
    if (program.format == BinaryFormat.RELOCATABLE) {
      return code.relocatable(program, symbols, start);
    }
    AbsoluteProgram absolute = code.absolute(start);
    if (program.format == BinaryFormat.READ_IN) {
      return ReadInTape.write(
          absolute.blocks(), ReadInTape.of(new int[0], absolute.start()).lastWord());
    }
    if (!program.wantsLoader || !program.options.has(AssemblyOptions.Switch.PAPER_TAPE)) {
      return AbsoluteTape.write(absolute);
    }
    OptionalInt clear = AbsoluteLoader.readInAddress(absolute.core());
    if (clear.orElse(0) != AbsoluteLoader.ORIGIN) {
      complaints.add(
          Diagnostic.warning(
                  program.mainFile() + ": the program would overwrite the loader at 17720-17777")
              .withNote(
                  clear.isPresent()
                      ? "read the tape in at " + Octal.address(clear.getAsInt()) + " instead"
                      : "it uses those words of every bank; free them in one"));
    }
    return AbsoluteTape.writeWithLoader(absolute);
  }
}
