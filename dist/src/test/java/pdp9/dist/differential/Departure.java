package pdp9.dist.differential;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kinds of source on which we differ from a judge on purpose. docs/differential-testing.md
 * gives each one's reason, and testdata/differential/departures an example.
 */
enum Departure {
  /** The judge treats the end of a file as {@code .EOT}. */
  FILE_WITHOUT_END("missing \\.END");

  private final Pattern message;

  Departure(String message) {
    this.message = Pattern.compile(message);
  }

  /** The departure that explains a difference, going by what we said of the source. */
  static Optional<Departure> of(String judges, String messages) {
    return Stream.of(values()).filter(kind -> kind.message.matcher(messages).find()).findFirst();
  }
}
