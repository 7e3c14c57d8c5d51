package pdp9.macro9.internal.diagnostic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Severity;
import pdp9.common.diagnostic.WarningPolicy;
import pdp9.common.internal.syntax.Cursor;
import pdp9.common.internal.syntax.Line;
import pdp9.common.internal.syntax.Token;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.rules.Limits;

/**
 * Turns faults into flags for the listing and messages for the user.
 *
 * <p>It starts muted, because pass 1 cannot tell a fault from a symbol that is still to come. So a
 * stage reports whatever it sees, in either pass. Only {@link #stop} works while muted. Places are
 * positions in the text of the cursor's line, from {@code from} to before {@code to}.
 */
@SuppressWarnings("EnumOrdinal") // The flags are bits, in the order of their letters.
public final class Reporter {
  private static final int MOST_ON_A_LINE = 20;

  private final Cursor cursor;
  private final DialectRules dialect;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final MessagePlacer placer = new MessagePlacer();
  private final Set<String> saidOfLine = new HashSet<>();
  private @Nullable Line lastLine;
  private boolean listening;
  private @Nullable WarningPolicy warnings;

  /** One bit for each flag that no row of the listing has taken yet. */
  private int flags;

  private int errorLines;
  private int faultCount;
  private int errorCount;
  private int warningCount;

  public Reporter(Cursor cursor, DialectRules dialect) {
    this.cursor = cursor;
    this.dialect = dialect;
  }

  /** With no policy, warnings stay muted. */
  public void unmute(@Nullable WarningPolicy policy) {
    listening = true;
    warnings = policy;
  }

  /** Whether a warning would be kept, and so is worth looking for. */
  public boolean wantsWarnings() {
    return warnings != null && warningCount <= Limits.MESSAGES;
  }

  private boolean wants(Warning kind) {
    return warnings != null && wantsWarnings() && !warnings.turnedOff().contains(kind.spelling());
  }

  /** Flags the statement. */
  public void flag(ErrorFlag flag, int from, int to, String message, String... notes) {
    if (listening) {
      if (++faultCount > Limits.FAULTS) {
        throw stop("more than the limit of " + Limits.FAULTS + " faults; assembly stops here");
      }
      flags |= 1 << flag.ordinal();
      error(cursor.line(), from, to, message + " [" + flag + "]", notes);
    }
  }

  public void flag(ErrorFlag flag, Token token, String message, String... notes) {
    flag(flag, token.from(), token.to(), message, notes);
  }

  /** Flags the character at {@code at}, which the assembler then ignores. */
  public void flagIllegal(ErrorFlag flag, int at) {
    if (listening) {
      Line line = cursor.line();
      int c = Character.codePointAt(line.text(), at);
      String advice = CharacterDescriber.advice(c, line, at, dialect);
      String[] notes = advice == null ? new String[0] : new String[] {advice};
      flag(flag, at, at + 1, "illegal character " + CharacterDescriber.describe(c), notes);
    }
  }

  /** For a fault that V7A lets pass: a flag or a warning, as the dialect has it. */
  public void doubt(
      ErrorFlag flag, Warning kind, int from, int to, String message, String... notes) {
    if (dialect.has(Difference.DOUBTS_ONLY_WARN)) {
      warn(kind, from, to, message, notes);
    } else {
      flag(flag, from, to, message, notes);
    }
  }

  public void doubtLine(ErrorFlag flag, Warning kind, String message, String... notes) {
    doubt(flag, kind, cursor.line().start(), cursor.line().end(), message, notes);
  }

  /** An error that has no flag. */
  public void error(Line line, int from, int to, String message, String... notes) {
    if (listening && errorCount <= Limits.MESSAGES && isNew(line, message)) {
      diagnostics.add(
          errorCount++ < Limits.MESSAGES
              ? placer.place(Severity.ERROR, line, from, to, message, notes)
              : Diagnostic.error(tooMany(line, "errors")));
    }
  }

  public void warn(Warning kind, Token token, String message, String... notes) {
    warn(kind, cursor.line(), token.from(), token.to(), message, notes);
  }

  public void warn(Warning kind, int from, int to, String message, String... notes) {
    warn(kind, cursor.line(), from, to, message, notes);
  }

  public void warn(Warning kind, Line line, int from, int to, String message, String... notes) {
    if (wants(kind) && isNew(line, kind + message)) {
      warnOfProgram(
          kind,
          warningCount++ < Limits.MESSAGES
              ? placer.place(Severity.WARNING, line, from, to, message, notes)
              : Diagnostic.warning(tooMany(line, "warnings")));
    }
  }

  /** A warning about the program as a whole. */
  public void warnOfProgram(Warning kind, Diagnostic warning) {
    Diagnostic named = warnings == null ? null : warnings.apply(kind.spelling(), warning);
    if (named != null) {
      diagnostics.add(named);
    }
  }

  /** An error or a note about the program as a whole. */
  public void add(Diagnostic diagnostic) {
    if (listening) {
      diagnostics.add(diagnostic);
    }
  }

  /** What to throw, in either pass, when a limit is passed on the current line. */
  public BadInputException stop(String message, String... notes) {
    Line line = cursor.line();
    int from = line.start();
    while (Cursor.isBlank(line.text()[from])) {
      from++;
    }
    return new BadInputException(
        placer.place(Severity.ERROR, line, from, line.end(), message, notes));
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
      saidOfLine.clear();
    }
    // Warnings must not crowd out the first error.
    return (saidOfLine.size() < MOST_ON_A_LINE || errorCount == 0) && saidOfLine.add(message);
  }

  public boolean hasFlags() {
    return flags != 0;
  }

  /** The letters for one row of the listing; the next row starts with none. */
  public String takeFlags() {
    if (flags == 0) {
      return "";
    }
    StringBuilder letters = new StringBuilder();
    for (ErrorFlag flag : ErrorFlag.values()) {
      if ((flags & (1 << flag.ordinal())) != 0) {
        letters.append(flag);
      }
    }
    flags = 0;
    errorLines++;
    return letters.toString();
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  public int errorLines() {
    return errorLines;
  }

  /** In the order of the source. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
