package pdp9.common.diagnostic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where a reader reports damage, which decides whether it stops or reads what it can. */
public final class Faults {
  /** More than anyone reads; it bounds the memory that a file of pure damage takes. */
  private static final int MOST_KEPT = 1000;

  private final boolean strict;
  private final List<Diagnostic> found = new ArrayList<>();

  private Faults(boolean strict) {
    this.strict = strict;
  }

  /** The first error is thrown as a {@link BadInputException}; warnings are kept. */
  public static Faults strict() {
    return new Faults(true);
  }

  /** Errors are kept too, and the reader goes on. */
  public static Faults collecting() {
    return new Faults(false);
  }

  public void report(Diagnostic fault) {
    if (strict && fault.isError()) {
      throw new BadInputException(fault);
    }
    if (found.size() < MOST_KEPT) {
      found.add(fault);
    } else if (found.size() == MOST_KEPT) {
      found.add(Diagnostic.error("more than " + MOST_KEPT + " faults; the rest are not shown"));
    }
  }

  public void error(String message) {
    report(Diagnostic.error(message));
  }

  public List<Diagnostic> found() {
    return Collections.unmodifiableList(found);
  }

  public boolean hasErrors() {
    for (Diagnostic fault : found) {
      if (fault.isError()) {
        return true;
      }
    }
    return false;
  }
}
