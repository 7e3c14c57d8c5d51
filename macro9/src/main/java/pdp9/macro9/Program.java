package pdp9.macro9;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import pdp9.common.word.Word;

/** What the two passes share: the sources, and all that pass 1 finds out. */
final class Program {
  final AssemblyOptions options;
  final Dialect dialect;
  final boolean strict;
  final SymbolTable symbols;

  /** The definition files, then the program's own sources. */
  private final List<Source> sources = new ArrayList<>();

  private final List<SourceText> texts = new ArrayList<>();
  private final List<LiteralPool> pools = new ArrayList<>();

  /** The assignments that pass 1 could not work out. */
  final List<Line> forwardAssignments = new ArrayList<>();

  BinaryFormat format = BinaryFormat.RELOCATABLE;
  boolean wantsLoader;

  /** How many words the statements store, without vectors and the last literals. */
  int wordCount;

  /** Where the variables start, and whether they and all that follows are relocatable. */
  Value tail = Value.ZERO;

  /** Where the transfer vectors start. */
  int vectors;

  int size;

  Program(List<Source> programSources, AssemblyOptions options) {
    this.options = options;
    dialect = options.dialect();
    strict = options.has(AssemblyOptions.Switch.STRICT);
    symbols = new SymbolTable(dialect, options.has(AssemblyOptions.Switch.DEVICE_INSTRUCTIONS));
    sources.addAll(options.definitions());
    sources.addAll(programSources);
  }

  /** As the loader holds it: six radix-50 characters at most. */
  String name() {
    String name = options.name();
    if (name.isEmpty()) {
      name = new File(mainFile()).getName();
      name = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
    long key = Names.key(name);
    return key == 0 ? ".MAIN" : Names.name(key);
  }

  String mainFile() {
    return sources.get(definitionFileCount()).name();
  }

  /** A guess that saves the listing's buffer from growing, for a program with few macros. */
  int expectedListingBytes() {
    long bytes = 4096;
    for (int i = definitionFileCount(); i < texts.size(); i++) {
      bytes += sources.get(i).text().length() + 32L * texts.get(i).lineCount();
    }
    return (int) Math.min(bytes, Limits.LISTING_BYTES);
  }

  int definitionFileCount() {
    return options.definitions().size();
  }

  int fileCount() {
    return sources.size();
  }

  /** Files are cut into lines only when they are reached, and in order. */
  SourceText text(int index) {
    if (index == texts.size()) {
      texts.add(new SourceText(sources.get(index)));
    }
    return texts.get(index);
  }

  int sourcesUsed() {
    return Math.max(1, texts.size() - definitionFileCount());
  }

  LiteralPool pool(int index) {
    if (index == pools.size()) {
      pools.add(new LiteralPool());
    }
    return pools.get(index);
  }

  /** Ends pass 1: gives words to variables, undefined symbols, transfer vectors and literals. */
  void allocate(LocationCounter location, LiteralPool lastPool) {
    boolean relocatable = location.relocatable();
    tail = Value.address(location.highest(), relocatable);
    List<Symbol> all = symbols.userSymbols();
    for (Symbol symbol : all) {
      if (symbol.global
          && (symbol.kind == Symbol.Kind.UNSEEN || symbol.kind == Symbol.Kind.UNDEFINED)) {
        symbol.kind = Symbol.Kind.EXTERNAL;
      }
    }
    size = tail.word();
    allocate(all, Symbol.Kind.VARIABLE);
    allocate(all, Symbol.Kind.UNDEFINED);
    vectors = size;
    allocate(all, Symbol.Kind.EXTERNAL);
    lastPool.locate(Value.address(size, relocatable));
    size += lastPool.reserved();
  }

  private void allocate(List<Symbol> all, Symbol.Kind kind) {
    for (Symbol symbol : all) {
      if (symbol.kind == kind) {
        symbol.value =
            new Value(
                size++ & Word.ADDRESS_MASK,
                tail.relocatable(),
                kind == Symbol.Kind.EXTERNAL,
                false,
                false);
      }
    }
  }
}
