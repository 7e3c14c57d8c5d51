package pdp9.macro9;

import org.jspecify.annotations.Nullable;
import pdp9.common.object.LoaderItem;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** Carries out the pseudo-ops of chapter 3. */
final class Directives {
  private static final long NO_LOADER = Names.key("NLD");
  private static final int SLOT_MASK = 0777;

  private final Pass pass;
  private final Cursor cursor;
  private final Complaints complaints;
  private final Fields fields;
  private final Storage storage;

  private boolean formatChosen;
  private @Nullable Value start;

  Directives(Pass pass) {
    this.pass = pass;
    cursor = pass.cursor;
    complaints = pass.complaints;
    fields = pass.fields;
    storage = pass.storage;
  }

  boolean ended() {
    return start != null;
  }

  /** The operand of {@code .END}; null until that is met. */
  @Nullable Value start() {
    return start;
  }

  /** With the cursor after the pseudo-op's name; it is left at the end of the statement. */
  void obey(PseudoOp op, Token token) {
    String missing = pass.dialect.missingFeature(op);
    if (missing != null && op != PseudoOp.ENDC) {
      // Obeying it all the same spares the user a train of further errors.
      complaints.flag(
          ErrorFlag.I,
          token,
          "MACROA lacks " + missing + ", so it has no " + op.spelling(),
          "assemble with --dialect macro9");
    }
    switch (op) {
      case ABS, ABSP, FULL, FULLP -> chooseFormat(op, token);
      case ASCII, SIXBT -> new TextStatement(pass, op).assemble(token);
      case BLOCK -> block(token);
      case CBD -> commonBlock(token);
      case DEFIN -> pass.macroDefinitions.define(token);
      case DSA ->
          storeOne(fields.next() ? pass.expressions.operand(References.Use.ADDRESS) : Value.ZERO);
      case END -> end();
      case EOT -> pass.input.endTape();
      case GLOBL, IODEV -> declare(op, token);
      case IFDEF, IFUND, IFPNZ, IFNEG, IFZER, IFPOZ, IFNOZ, IFNZR ->
          pass.conditionals.begin(op, token);
      case LOC -> storage.moveTo(onlyOperand(token));
      case REPT -> repeat();
      case SIZE ->
          storeOne(
              pass.last
                  ? Value.address(pass.program.size, pass.program.tail.relocatable())
                  : Value.UNKNOWN);
      case TITLE -> cursor.skipLine();
      default -> {
        fields.end();
        setMode(op, token);
      }
    }
  }

  /** The pseudo-ops that take no operand and store nothing of their own. */
  private void setMode(PseudoOp op, Token token) {
    switch (op) {
      case DEC -> pass.numbers.setRadix(Numbers.DECIMAL);
      case OCT -> pass.numbers.setRadix(Numbers.OCTAL);
      case EJECT -> pass.listing.eject();
      case ENDC -> pass.conditionals.end(token);
      case LOCAL -> pass.definitions.beginLocal();
      case NDLOC -> pass.definitions.endLocal();
      case LST, NOLST -> pass.listing.suspend(op == PseudoOp.NOLST);
      case LTORG -> storage.storeLiterals();
      case EBREL, DBREL -> {
        if (needsRelocatableOutput(op, token)) {
          pass.words.setPageMode(op == PseudoOp.DBREL);
          storage.add(new LoaderItem.BankRelocation(op == PseudoOp.EBREL, 0));
        }
      }
      default -> throw new IllegalArgumentException(op.spelling());
    }
  }

  Value requiredOperand(Token pseudoOp, References.Use use) {
    if (fields.next()) {
      return pass.expressions.operand(use);
    }
    complaints.flag(ErrorFlag.S, pseudoOp, Names.name(pseudoOp.key()) + " needs a value");
    return Value.ZERO;
  }

  private Value onlyOperand(Token pseudoOp) {
    Value value = requiredOperand(pseudoOp, References.Use.LAYOUT);
    fields.end();
    return value;
  }

  private void block(Token token) {
    Value size = onlyOperand(token);
    if (size.word() >= Word.SIGN && pass.dialect.copiesV7aAccidents()) {
      complaints.warn(
          token.from(),
          token.to(),
          "the size is negative, so MACRO-15 stores it as a word and reserves nothing");
      storage.store(size);
    } else {
      storage.reserve(size.word() & Word.ADDRESS_MASK);
    }
  }

  private void storeOne(Value word) {
    fields.end();
    storage.store(word);
  }

  private void chooseFormat(PseudoOp op, Token token) {
    boolean blocks = op == PseudoOp.ABS || op == PseudoOp.ABSP;
    boolean loader = blocks;
    if (blocks && fields.next()) {
      Token option = cursor.token();
      loader = option.key() != NO_LOADER;
      cursor.skipField();
      if (loader) {
        complaints.flag(
            ErrorFlag.Q,
            option.from(),
            cursor.at(),
            "the only option of " + op.spelling() + " is NLD");
      }
    }
    fields.end();
    if (formatChosen || storage.begun()) {
      complaints.flag(
          ErrorFlag.I,
          token,
          op.spelling()
              + " is ignored, because "
              + (formatChosen
                  ? "the kind of output has been chosen already"
                  : "it must come before any code or .LOC"));
      return;
    }
    formatChosen = true;
    if (!pass.last) {
      pass.program.format = blocks ? BinaryFormat.ABSOLUTE : BinaryFormat.READ_IN;
      pass.program.wantsLoader = loader;
      pass.location.moveTo(0, false);
    }
    pass.words.setPageMode(op == PseudoOp.ABSP || op == PseudoOp.FULLP);
  }

  private boolean needsRelocatableOutput(PseudoOp op, Token token) {
    if (pass.program.format == BinaryFormat.RELOCATABLE) {
      return true;
    }
    complaints.flag(
        ErrorFlag.I,
        token,
        op.spelling() + " is ignored in an absolute program",
        "it is for the Linking Loader, which takes only relocatable binary");
    return false;
  }

  /** The lists of {@code .GLOBL} and {@code .IODEV}, in which a space may follow a comma. */
  private void declare(PseudoOp op, Token token) {
    if (!needsRelocatableOutput(op, token)) {
      cursor.skipStatement();
      return;
    }
    boolean more = fields.next();
    while (more) {
      if (op == PseudoOp.GLOBL) {
        global();
      } else {
        storage.add(new LoaderItem.DatSlot(signedTerm(References.Use.ADDRESS) & SLOT_MASK));
      }
      more = nextItem(op);
    }
    fields.end();
  }

  private void global() {
    Token name = cursor.token();
    if (name.illegalAt() >= 0) {
      Characters.flagIllegal(pass, ErrorFlag.S, name.illegalAt());
    } else if (name.isNumber() || name.key() == Names.PERIOD) {
      complaints.flag(ErrorFlag.S, name, ".GLOBL takes only symbols");
    } else if (name.key() == Expressions.INDEX_REGISTER && pass.dialect.hasIndexRegister()) {
      complaints.flag(ErrorFlag.X, name, "X is the index register, and cannot be global");
    } else if (name.length() > 0) {
      pass.definitions.global(name);
    }
  }

  /** Passes a comma, and returns whether another item follows. Anything else there is flagged. */
  private boolean nextItem(PseudoOp op) {
    if (cursor.atFieldEnd()) {
      return false;
    }
    if (!cursor.accept(',')) {
      complaints.flag(
          ErrorFlag.S,
          cursor.at(),
          cursor.at() + 1,
          op.spelling() + " takes single numbers or symbols with commas between, not expressions",
          "assign the expression to a symbol first");
      cursor.advance();
    }
    cursor.skipDelimiter();
    return !cursor.atEmptyField();
  }

  private int signedTerm(References.Use use) {
    boolean negated = cursor.accept('-');
    if (!negated) {
      cursor.accept('+');
    }
    Value term = pass.expressions.term(cursor.token(), use, negated);
    pass.expressions.takeIndex(false);
    int word = term == null ? 0 : term.word();
    return negated ? Word.negate(word) : word;
  }

  private void repeat() {
    int count = 0;
    int increment = 0;
    if (fields.next()) {
      int from = cursor.at();
      count = Word.signed(signedTerm(References.Use.REPEAT));
      if (count < 0) {
        complaints.flag(
            ErrorFlag.Q,
            from,
            cursor.at(),
            "the count of .REPT is negative, or too large: the limit is "
                + Octal.address(Limits.REPEAT_COUNT));
      } else if (count > Limits.REPEAT_COUNT) {
        throw complaints.stop(
            "the count of .REPT is past the limit of "
                + Octal.address(Limits.REPEAT_COUNT)
                + ", which would fill all of memory");
      }
      if (nextItem(PseudoOp.REPT)) {
        increment = signedTerm(References.Use.REPEAT);
        if (count == 0 && pass.dialect.copiesV7aAccidents()) {
          complaints.flag(
              ErrorFlag.Q, from, cursor.at(), "MACRO-15 takes no increment after a count of 0");
        }
      }
      if (!cursor.atEmptyField()) {
        from = cursor.at();
        cursor.skipField();
        complaints.flag(
            ErrorFlag.Q,
            from,
            cursor.at(),
            ".REPT takes only a count and an increment, each a number or a symbol");
      }
    }
    fields.end();
    storage.repeatNext(count, increment);
  }

  /** {@code .CBD name size}: a word that the loader sets to the address of a COMMON block. */
  private void commonBlock(Token token) {
    Token name = fields.next() ? cursor.token() : null;
    int size = 0;
    if (cursor.accept(',') || fields.next()) {
      size = pass.expressions.operand(References.Use.ADDRESS).word();
    }
    if (name == null || !name.isPlainSymbol()) {
      complaints.flag(ErrorFlag.Q, token, ".CBD needs the name of a COMMON block and its size");
    } else if (needsRelocatableOutput(PseudoOp.CBD, token)) {
      storage.add(new LoaderItem.CommonBlock(Names.name(name.key()), size));
      storage.add(new LoaderItem.CommonOffset(0));
      storage.add(new LoaderItem.CommonVector(pass.location.address()));
    }
    cursor.skipField();
    storeOne(Value.ZERO);
  }

  private void end() {
    if (pass.input.inDefinitionFile()) {
      pass.input.endTape();
      return;
    }
    Value address = fields.next() ? pass.expressions.operand(References.Use.START) : Value.ZERO;
    fields.end();
    cursor.skipLine();
    start = address;
  }
}
