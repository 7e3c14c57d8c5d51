package pdp9.macro9;

import java.util.List;
import java.util.Optional;
import pdp9.common.diagnostic.Diagnostic;

/**
 * The result of assembling one program.
 *
 * @param sourcesUsed how many of the sources the program took: one more for each {@code .EOT}
 * @param binary a paper-tape image, made even if lines are flagged; empty if assembly had to stop
 * @param listing in UTF-8; empty if none was asked for, or assembly had to stop
 * @param diagnostics in the order of the source
 */
public record Assembly(
    int sourcesUsed,
    BinaryFormat format,
    Optional<byte[]> binary,
    Optional<byte[]> listing,
    List<Diagnostic> diagnostics) {
  public Assembly {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
