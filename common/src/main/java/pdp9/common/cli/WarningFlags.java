package pdp9.common.cli;

import java.util.HashSet;
import java.util.List;
import pdp9.common.diagnostic.WarningPolicy;

/** The options that choose what becomes of a tool's warnings. */
public final class WarningFlags {
  public static final Flag WERROR = Flag.of("", "werror", "fail if there is any warning");

  private final Flag noWarn;

  /** For a tool whose warnings have these names. */
  public WarningFlags(List<String> names) {
    String help = "turn off the warning whose message ends in [NAME]; may be repeated";
    noWarn = new Flag("", "no-warn", "NAME", List.copyOf(names), true, help);
  }

  public Flag noWarn() {
    return noWarn;
  }

  public WarningPolicy policy(Arguments arguments) {
    return new WarningPolicy(new HashSet<>(arguments.values(noWarn)), arguments.has(WERROR));
  }
}
