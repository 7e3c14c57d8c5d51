package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.diagnostic.Diagnostic;

/** The result of a link, and its map, which a link that failed has too. */
public final class LinkReport {
  private final LinkResult result;
  private final @Nullable LoadMap map;

  LinkReport(LinkResult result, @Nullable LoadMap map) {
    this.result = result;
    this.map = map;
  }

  /** The report of a link that these errors kept from beginning. */
  public static LinkReport failure(List<Diagnostic> errors) {
    return new LinkReport(new LinkResult(errors, null), null);
  }

  public LinkResult result() {
    return result;
  }

  /** This report with further messages. If one is an error, the link has failed. */
  public LinkReport with(List<Diagnostic> further) {
    List<Diagnostic> all = new ArrayList<>(result.diagnostics());
    LinkedProgram program = result.program();
    for (Diagnostic diagnostic : further) {
      all.add(diagnostic);
      program = diagnostic.isError() ? null : program;
    }
    return new LinkReport(new LinkResult(all, program), map);
  }

  /** The load map. That of a failed link says so in its first line, and shows what was placed. */
  public String map() {
    String failure = result.program() == null ? LoadMap.failure(result.diagnostics()) : "";
    return map == null ? failure : failure + map.text();
  }
}
