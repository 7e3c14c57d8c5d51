package pdp9.macro9.internal.rules;

import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.WarningPolicy;

/**
 * What the caller asked for.
 *
 * @param name the program's name as the loader holds it: six radix-50 characters at most
 * @param paperTape whether {@code .ABS} output may go behind the absolute loader
 * @param warnings null if none is wanted
 */
public record Settings(
    DialectRules dialect,
    String name,
    ListingParts listing,
    boolean paperTape,
    boolean debugInformation,
    @Nullable WarningPolicy warnings) {
  /** Which parts the listing has. */
  public record ListingParts(boolean program, boolean symbolTables, boolean crossReference) {
    public boolean any() {
      return program || symbolTables || crossReference;
    }
  }
}
