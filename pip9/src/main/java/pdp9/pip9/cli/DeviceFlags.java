package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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

  private static final Flag FIXED_DISK = Flag.withValue("", "dk", "DISK", "the disk image on DK");
  private static final Flag DISK_PACK = Flag.withValue("", "dp", "DISK", "the disk image on DP");

  private DeviceFlags() {}

  static List<Flag> all() {
    List<Flag> flags = drives();
    flags.addAll(List.of(READER, PUNCH, Flags.FORCE, Flags.SALVAGE, Flags.DATE));
    return flags;
  }

  static Devices devices(Arguments arguments) {
    Map<String, String> images = new HashMap<>();
    for (Flag drive : drives()) {
      String image = arguments.value(drive);
      if (image != null) {
        images.put(drive.name().toUpperCase(Locale.ROOT), EntrySelector.tapePath(image).image());
      }
    }
    return new Devices(
        images,
        arguments.valueOr(READER, Console.STANDARD_STREAM),
        arguments.valueOr(PUNCH, Console.STANDARD_STREAM));
  }

  private static List<Flag> drives() {
    List<Flag> flags = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      flags.add(Flag.withValue("", "dt" + unit, "TAPE", "the image on DECtape unit " + unit));
    }
    flags.addAll(List.of(FIXED_DISK, DISK_PACK));
    return flags;
  }
}
