package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.pip9.internal.commandstring.Devices;
import pdp9.pip9.internal.directory.EntrySelector;

/** The options that mount host files on the devices of PIP's command string. */
final class DeviceFlags {
  private static final int UNITS = 8;
  private static final Flag READER =
      Flag.withValue("", "pr", "FILE", "the tape in the reader, PR; standard input unless given");
  private static final Flag PUNCH =
      Flag.withValue("", "pp", "FILE", "the tape in the punch, PP; standard output unless given");

  private DeviceFlags() {}

  static List<Flag> all() {
    List<Flag> flags = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      flags.add(drive(unit));
    }
    flags.addAll(List.of(READER, PUNCH, Flags.FORCE, Flags.SALVAGE));
    return flags;
  }

  static Devices devices(Arguments arguments) {
    Map<String, String> images = new HashMap<>();
    for (int unit = 0; unit < UNITS; unit++) {
      String image = arguments.value(drive(unit));
      if (image != null) {
        images.put("DT" + unit, EntrySelector.tapePath(image).image());
      }
    }
    return new Devices(
        images,
        arguments.valueOr(READER, Console.STANDARD_STREAM),
        arguments.valueOr(PUNCH, Console.STANDARD_STREAM));
  }

  private static Flag drive(int unit) {
    return Flag.withValue("", "dt" + unit, "TAPE", "the image on DECtape unit " + unit);
  }
}
