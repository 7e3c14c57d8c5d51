package pdp9.macro9;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The assembly listing of section 5.2. A line's text goes on the first row that it makes, and each
 * row takes the flags raised since the last. Rows are counted even when nothing is listed.
 */
final class Listing {
  /** Why a word has no source line of its own. */
  enum Mark {
    REPEATED,
    LITERAL,
    TRANSFER_VECTOR
  }

  private static final int LOCATION_COLUMN = 4;
  private static final int WORD_COLUMN = 12;
  private static final int MARK_COLUMN = 21;
  private static final int SOURCE_COLUMN = 24;

  private final Program program;
  private final Complaints complaints;
  private final Pages pages;
  private final boolean last;
  private final boolean wanted;

  /** The current line, until a row has shown it. */
  private @Nullable Line unlisted;

  private boolean hidden;
  private boolean suspended;

  Listing(Program program, Complaints complaints, boolean last) {
    this.program = program;
    this.complaints = complaints;
    this.last = last;
    wanted = last && program.options.has(AssemblyOptions.Switch.LISTING);
    pages = new Pages(program.name(), wanted ? program.expectedListingBytes() : 0, complaints);
  }

  /** Lines of the definition files are listed only if they are flagged. */
  void beginLine(Line line, boolean inDefinitionFile) {
    if (last) {
      unlisted = line;
      hidden = inDefinitionFile;
    }
  }

  void endLine() {
    if ((unlisted != null || complaints.hasFlags()) && beginRow()) {
      endRow(null);
    }
    unlisted = null;
  }

  void word(LocationCounter location, Value word, @Nullable Mark mark) {
    if (beginRow()) {
      showLocation(location);
      showValue(word);
      endRow(mark);
    }
  }

  /** A row with a location and no word. */
  void location(LocationCounter location) {
    if (beginRow()) {
      showLocation(location);
      endRow(null);
    }
  }

  /** A row with a value that is not stored. */
  void value(Value value) {
    if (beginRow()) {
      showValue(value);
      endRow(null);
    }
  }

  void eject() {
    endLine();
    if (!hidden && !suspended) {
      pages.eject();
    }
  }

  /** {@code .NOLST} and {@code .LST}, which are both listed themselves. */
  void suspend(boolean suspend) {
    suspended = false;
    endLine();
    suspended = suspend;
  }

  private boolean beginRow() {
    String flags = complaints.takeFlags();
    if (!wanted || ((hidden || suspended) && flags.isEmpty())) {
      unlisted = null;
      return false;
    }
    pages.beginLine();
    if (!flags.isEmpty()) {
      pages.append(flags.substring(0, Math.min(flags.length(), LOCATION_COLUMN - 1)));
    }
    return true;
  }

  private void showLocation(LocationCounter location) {
    pages.padTo(LOCATION_COLUMN);
    pages.octal(location.address(), 5);
    pages.append(' ');
    pages.append(location.relocatable() ? 'R' : 'A');
  }

  private void showValue(Value value) {
    pages.padTo(WORD_COLUMN);
    pages.octal(value.word(), 6);
    pages.append(' ');
    pages.append(value.type());
  }

  private void endRow(@Nullable Mark mark) {
    Line line = unlisted;
    unlisted = null;
    if (mark != null) {
      pages.padTo(MARK_COLUMN);
      pages.append(program.dialect.mark(mark));
    } else if (line != null) {
      if (line.expansion() != null) {
        pages.padTo(MARK_COLUMN);
        pages.append(program.dialect.generatedMark());
      }
      pages.padTo(SOURCE_COLUMN);
      pages.append(line);
    }
    pages.endLine();
  }

  void reportPassOne() {
    if (wanted) {
      new SymbolListing(pages).passOneReport(program);
    }
  }

  /** The whole listing, or null if no part of it was asked for. */
  byte @Nullable [] finish(List<Symbol> symbols, @Nullable CrossReference crossReference) {
    boolean tables = program.options.has(AssemblyOptions.Switch.SYMBOL_TABLES);
    if (wanted) {
      pages.line(program.dialect.summary(program.size, complaints.errorLines()));
    }
    if (tables) {
      new SymbolListing(pages).tables(symbols);
    }
    if (crossReference != null) {
      crossReference.list(symbols, program.mainFile(), pages);
    }
    return wanted || tables || crossReference != null ? pages.toBytes() : null;
  }
}
