package pdp9.linkldr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;

/** The errors and warnings of a link, and the program, which is null if there were errors. */
public record LinkResult(List<Diagnostic> diagnostics, @Nullable LinkedProgram program) {
  public LinkResult {
    diagnostics = List.copyOf(diagnostics);
  }
}
