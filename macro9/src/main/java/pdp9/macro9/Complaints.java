package pdp9.macro9;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Severity;
import pdp9.common.diagnostic.SourcePlace;

/** Turns faults into flags for the listing and messages for the user. Pass 1 keeps none. */
final class Complaints {
  private static final int CALLS_SHOWN = 8;
  private static final int MOST_ON_A_LINE = 20;

  private final Cursor cursor;
  private final Dialect dialect;
  private final boolean active;
  private final boolean warnings;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> saidOfLine = new HashSet<>();
  private @Nullable Line lastLine;
  private String lastContent = "";
  private final Set<ErrorFlag> flags = new TreeSet<>();
  private int errorLines;
  private int faultCount;
  private int errorCount;
  private int warningCount;

  Complaints(Cursor cursor, AssemblyOptions options, boolean active) {
    this.cursor = cursor;
    this.active = active;
    dialect = options.dialect();
    warnings = active && !options.has(AssemblyOptions.Switch.NO_WARNINGS);
  }

  /** Whether a warning would be kept, and so is worth looking for. */
  boolean wantsWarnings() {
    return warnings && warningCount <= Limits.MESSAGES;
  }

  /** Flags the statement, for the text from {@code from} to before {@code to}. */
  void flag(ErrorFlag flag, int from, int to, String message, String... notes) {
    if (active) {
      if (++faultCount > Limits.FAULTS) {
        throw stop("more than the limit of " + Limits.FAULTS + " faults; assembly stops here");
      }
      flags.add(flag);
      error(cursor.line(), from, to, message + " [" + flag + "]", notes);
    }
  }

  void flag(ErrorFlag flag, Token token, String message, String... notes) {
    flag(flag, token.from(), token.to(), message, notes);
  }

  /** For a fault that V7A lets pass: a flag or a warning, as the dialect has it. */
  void doubt(ErrorFlag flag, int from, int to, String message, String... notes) {
    if (dialect.flagsWhatV7aMisses()) {
      flag(flag, from, to, message, notes);
    } else {
      warn(from, to, message, notes);
    }
  }

  /** An error that has no flag. */
  void error(Line line, int from, int to, String message, String... notes) {
    if (active && errorCount <= Limits.MESSAGES && isNew(line, message)) {
      diagnostics.add(
          errorCount++ < Limits.MESSAGES
              ? describe(Severity.ERROR, line, from, to, message, notes)
              : Diagnostic.error(tooMany(line, "errors")));
    }
  }

  void warn(int from, int to, String message, String... notes) {
    warn(cursor.line(), from, to, message, notes);
  }

  void warn(Line line, int from, int to, String message, String... notes) {
    if (wantsWarnings() && isNew(line, "warning: " + message)) {
      diagnostics.add(
          warningCount++ < Limits.MESSAGES
              ? describe(Severity.WARNING, line, from, to, message, notes)
              : Diagnostic.warning(tooMany(line, "warnings")));
    }
  }

  /** A message about the program as a whole. */
  void add(Diagnostic diagnostic) {
    if (warnings || (active && diagnostic.severity() != Severity.WARNING)) {
      diagnostics.add(diagnostic);
    }
  }

  /** What to throw, in either pass, when a limit is passed on the current line. */
  BadInputException stop(String message, String... notes) {
    Line line = cursor.line();
    int from = line.start();
    while (Cursor.isBlank(line.text()[from])) {
      from++;
    }
    return new BadInputException(describe(Severity.ERROR, line, from, line.end(), message, notes));
  }

  private static String tooMany(Line line, String what) {
    return line.outermost().file()
        + ": more than "
        + Limits.MESSAGES
        + " "
        + what
        + "; the rest are not shown";
  }

  @SuppressWarnings("ReferenceEquality") // Equal lines of two expansions are not the same line.
  private boolean isNew(Line line, String message) {
    if (line != lastLine) {
      lastLine = line;
      lastContent = line.content();
      saidOfLine.clear();
    }
    // Warnings must not crowd out the first error.
    return (saidOfLine.size() < MOST_ON_A_LINE || errorCount == 0) && saidOfLine.add(message);
  }

  @SuppressWarnings("ReferenceEquality")
  private Diagnostic describe(
      Severity severity, Line line, int from, int to, String message, String[] given) {
    List<String> notes = new ArrayList<>(Arrays.asList(given));
    String content = line == lastLine ? lastContent : line.content();
    SourcePlace place =
        new SourcePlace(line.file(), line.number(), from - line.start() + 1, to - from, content);
    Expansion call = line.expansion();
    if (call != null && call.macro().isSystem()) {
      // The user has no file to look at, so the call stands for the line.
      notes.add(
          "in the system macro "
              + call.macro().name()
              + ", which makes the line: "
              + content.trim());
      place = call.place();
      call = call.line().expansion();
    }
    for (int shown = 0; call != null; shown++) {
      if (shown == CALLS_SHOWN && call.depth() > 2) {
        notes.add("and so on, through " + (call.depth() - 1) + " more calls");
        call = call.first();
      }
      notes.add("in the macro " + call.macro().name() + ", called at " + call.line().where());
      call = call.line().expansion();
    }
    return new Diagnostic(severity, place, message, notes);
  }

  boolean hasFlags() {
    return !flags.isEmpty();
  }

  /** The letters for one row of the listing; the next row starts with none. */
  String takeFlags() {
    if (flags.isEmpty()) {
      return "";
    }
    StringBuilder letters = new StringBuilder();
    for (ErrorFlag flag : flags) {
      letters.append(flag);
    }
    flags.clear();
    errorLines++;
    return letters.toString();
  }

  boolean hasErrors() {
    return errorCount > 0;
  }

  int errorLines() {
    return errorLines;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
