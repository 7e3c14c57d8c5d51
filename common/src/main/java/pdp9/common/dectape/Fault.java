package pdp9.common.dectape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One piece of damage on a tape.
 *
 * @param block where it lies
 * @param problem what is wrong there
 */
public record Fault(int block, String problem) {
  /** The problem of a block in a file of records that has none. */
  public static final String NO_RECORDS = "holds no records";

  private static final int MOST_SHOWN = 2;

  /** The place and the problem, as in {@code block 112: holds no records}. */
  public String message() {
    return "block " + Integer.toOctalString(block) + ": " + problem;
  }

  /** Joins the faults of each block, so that a ruined block cannot crowd out the next. */
  public static List<Fault> oneForEachBlock(List<Fault> faults) {
    Map<Integer, List<String>> byBlock = new LinkedHashMap<>();
    for (Fault fault : faults) {
      List<String> problems = byBlock.getOrDefault(fault.block, new ArrayList<>());
      problems.add(fault.problem);
      byBlock.put(fault.block, problems);
    }
    List<Fault> joined = new ArrayList<>();
    for (Map.Entry<Integer, List<String>> block : byBlock.entrySet()) {
      List<String> problems = block.getValue();
      int shown = Math.min(problems.size(), MOST_SHOWN);
      String rest = problems.size() > shown ? "; and " + (problems.size() - shown) + " more" : "";
      joined.add(new Fault(block.getKey(), String.join("; ", problems.subList(0, shown)) + rest));
    }
    return joined;
  }
}
