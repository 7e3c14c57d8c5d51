package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Spelling;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.word.Octal;
import pdp9.common.word.Word;

/** The errors and warnings of one link, and their wording. */
final class Complaints {
  private static final int MOST_SHOWN = 200;
  private static final int MOST_USERS_NAMED = 5;
  private static final int MOST_SUGGESTIONS = 20;

  private record Shortage(String what, int size, int room, boolean common) {}

  private final List<Diagnostic> found = new ArrayList<>();
  private int hidden;
  private boolean failed;
  private @Nullable Shortage firstShortage;

  boolean failed() {
    return failed;
  }

  List<Diagnostic> found() {
    List<Diagnostic> all = new ArrayList<>(found);
    if (hidden > 0) {
      String rest = hidden + " more messages are not shown";
      all.add(failed ? Diagnostic.error(rest) : Diagnostic.warning(rest));
    }
    return all;
  }

  void report(Diagnostic diagnostic) {
    // Warnings never crowd out the first error.
    if (found.size() < MOST_SHOWN || (diagnostic.isError() && !failed)) {
      found.add(diagnostic);
    } else {
      hidden++;
    }
    failed |= diagnostic.isError();
  }

  void error(String message) {
    report(Diagnostic.error(message));
  }

  /** A library's globals are not the user's to rename, so a clash with one is only a warning. */
  void definedTwice(String name, Member kept, Member other) {
    String message =
        "global " + name + " is defined twice, in " + kept.title() + " and in " + other.title();
    if (other.isFromLibrary()) {
      report(Diagnostic.warning(message).withNote("the one in " + kept.label() + " is used"));
    } else {
      error(message);
    }
  }

  void heldTwice(CommonBlock block, Member first, Member second) {
    error(
        block.title() + " is in two BLOCK DATA units, " + first.title() + " and " + second.title());
  }

  void outgrown(CommonBlock block, Member holder, int held, Member user, int size) {
    String message = block.title() + " has " + words(size) + " in " + user.title();
    report(
        Diagnostic.error(message + ", but only " + words(held) + " in " + holder.title())
            .withNote("BLOCK DATA fixes the size of a block, so it must declare all of it"));
  }

  /** Only the first lack of room is told, by {@link #explainShortage}: the rest follow from it. */
  void noRoom(String what, int size, int room, boolean common) {
    if (firstShortage == null) {
      firstShortage = new Shortage(what, size, room, common);
    }
  }

  void explainShortage(Layout layout) {
    Shortage shortage = firstShortage;
    if (shortage == null) {
      return;
    }
    LinkOptions options = layout.options;
    String span = Octal.address(options.bottom()) + "-" + Octal.address(options.highest());
    String needs = "no room for " + shortage.what() + ": it needs " + words(shortage.size());
    Diagnostic error =
        Diagnostic.error(needs + ", and the largest free space is " + words(shortage.room()))
            .withNote(
                "the whole program needs "
                    + words(layout.wordsNeeded())
                    + "; "
                    + span
                    + " holds "
                    + words(options.highest() + 1 - options.bottom()));
    report(error.withNote(remedy(shortage, layout)));
  }

  private static String remedy(Shortage shortage, Layout layout) {
    int mostInBank = Word.BANK_SIZE - Memory.LOW_WORDS;
    if (!shortage.common() && shortage.size() > mostInBank) {
      return "a unit must fit in one bank, so no --memory holds more than "
          + words(mostInBank)
          + "; split it";
    }
    LinkOptions options = layout.options;
    int overhead = options.bottom() + Word.BANK_SIZE - AbsoluteLoader.ORIGIN;
    long banks = (layout.wordsNeeded() + overhead - 1) / Word.BANK_SIZE + 1;
    if (options.top().isPresent() && options.highest() < Word.ADDRESS_MASK && banks <= 4) {
      return "try a higher --top, with the --memory to hold it";
    }
    banks = Math.max(banks, options.banks() + 1);
    return banks > 4
        ? "--memory 32K is all that a PDP-9 can have"
        : "if the machine has more memory, try --memory " + 8 * banks + "K";
  }

  /** Reports each global that is still wanted; {@code inLibraries} are further spellings. */
  void undefined(Layout layout, Set<String> inLibraries) {
    if (!layout.wantsAnything()) {
      return;
    }
    Set<String> known = new TreeSet<>(inLibraries);
    for (Global global : layout.globals.values()) {
      if (global.definer != null) {
        known.add(global.name);
      }
    }
    int count = 0;
    boolean fortran = false;
    for (Global global : layout.needs) {
      if (!global.isWanted()) {
        continue;
      }
      Diagnostic error =
          Diagnostic.error("undefined global " + global.name + ", used by " + titles(global.users));
      String near = count++ < MOST_SUGGESTIONS ? Spelling.nearest(global.name, known) : null;
      if (global.need.startsWith(".DAT slot ")) {
        error = error.withNote("--handler names it, but no unit or library has it");
      } else if (near != null) {
        error = error.withNote("did you mean " + near + "?");
      } else if (!fortran && inLibraries.isEmpty() && global.name.startsWith(".")) {
        error = error.withNote("FORTRAN needs DEC's library, as in --library 'adss.dtp:.LIBR.BIN'");
        fortran = true;
      }
      report(error);
    }
  }

  private static String titles(List<Member> members) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(members.size(), MOST_USERS_NAMED); i++) {
      text.append(i == 0 ? "" : ", ").append(members.get(i).title());
    }
    int more = members.size() - MOST_USERS_NAMED;
    return more > 0 ? text + " and " + more + " more" : text.toString();
  }

  /** A size in octal, as in listings and the map, and in decimal. */
  static String words(long count) {
    String octal = Long.toOctalString(count) + (count == 1 ? " word" : " words");
    return count < 8 ? octal : octal + " (" + count + " decimal)";
  }
}
