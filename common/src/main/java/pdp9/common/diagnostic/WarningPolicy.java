package pdp9.common.diagnostic;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a tool's warnings, each of which has a name.
 *
 * @param turnedOff the names of the warnings that are not shown
 * @param areErrors whether the others become errors, and so stop the output
 */
public record WarningPolicy(Set<String> turnedOff, boolean areErrors) {
  /** Every warning is shown, and none is an error. */
  public static final WarningPolicy USUAL = new WarningPolicy(Set.of(), false);

  public WarningPolicy {
    turnedOff = Set.copyOf(turnedOff);
  }

  /** The warning as it is to be reported, with its name in brackets; null if it is turned off. */
  public @Nullable Diagnostic apply(String name, Diagnostic warning) {
    if (turnedOff.contains(name)) {
      return null;
    }
    return new Diagnostic(
        areErrors ? Severity.ERROR : Severity.WARNING,
        warning.place(),
        warning.message() + " [" + name + "]",
        warning.notes());
  }
}
