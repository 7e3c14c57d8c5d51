package pdp9.dist.differential;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kinds of source on which we differ from a judge on purpose. docs/differential-testing.md
 * gives each one's reason, and testdata/differential/departures an example.
 */
enum Departure {
  /** The judge treats the end of a file as {@code .EOT}, and reads on across either. */
  FILE_WITHOUT_END(
      "(missing \\.END|has no >, so the arg|has no \\.END[CM], so the rest).* \\| \\f"),
  /** The judge reads on, into what earlier lines have left in its buffer. */
  LINE_ENDS_TOO_SOON(
      "needs a value \\[S]|cannot follow a < to the next|a name must follow this \\[S].*[-+?]$"),
  /** The judge obeys the second pseudo-op, or calls the macro, and forgets the first. */
  PSEUDO_OP_AS_VALUE(
      "(undefined symbol \\.[A-Z]+|is a macro, and has no value).* \\| .*\\.(BLOCK|END)[ \t;)]"),
  /** The judge punches a loader or a start for each. */
  FORMAT_CHOSEN_TWICE("the kind of output has been chosen already"),
  /** The judge mixes loader codes into the blocks. */
  LOADER_CODE_IN_ABSOLUTE("\\.(CBDR?|CBS|EBREL|DBREL) is ignored in an absolute program"),
  /** The judge takes the high bits of a label's value for marks in its symbol table. */
  PAST_THE_END_OF_MEMORY(
      "past (address )?77777, the end of memory|the count of .REPT is past the limit"),
  /** The judge punches a HLT, or a block that is no start. */
  START_ADDRESS_TOO_LARGE("the start address \\d+ is too large"),
  /** The judge stores them. */
  TRAILING_BLANKS(
      "(has no text|has no closing|has no >, so the char|# makes a variable).* \\| .*[ \t]$"),
  /** The judge takes the high bits of the assigned value for marks in its symbol table. */
  LARGE_VALUE_MADE_A_VARIABLE(
      "(?s)\\A(?=.*?: (\\S+) is a variable, so the assignment).*reference to \\1, which is defined more"),
  /** The judge has room for three levels. */
  DEEP_CALLS("^stopped: CALL OVERFLOW"),
  /** The judge keeps a call's arguments where it keeps the local symbols. */
  CALL_AMONG_LOCALS("a macro call between \\.LOCAL and \\.NDLOC"),
  /** MACRO XVM stores the body over the macro's own heading. */
  ETC_IN_XVM("garbles a macro that has \\.ETC");

  private final Pattern message;

  Departure(String message) {
    this.message = Pattern.compile(message, Pattern.MULTILINE);
  }

  /** The departure that explains a difference, going by what was said of the source. */
  static Optional<Departure> of(String judges, String messages) {
    return Stream.of(values())
        .filter(kind -> kind.message.matcher(judges + "\n" + messages).find())
        .findFirst();
  }
}
