package pdp9.dist;

import java.util.List;
import pdp9.common.cli.Command;

/** The five commands. */
final class Tools {
  private Tools() {}

  static List<Command> all() {
    return List.of(
        new pdp9.macro9.cli.Main(),
        new pdp9.linkldr.cli.Main(),
        new pdp9.absldr.cli.Main(),
        new pdp9.pip9.cli.Main(),
        new pdp9.objdump9.cli.Main());
  }
}
