package pdp9.dist.differential;

import java.util.Locale;
import pdp9.common.isa.Cpu;
import pdp9.macro9.Dialect;

/** One of DEC's assemblers, and the dialect that it decides. */
enum Judge {
  V7A("MACRO15", "dos", "dos15.zip", "dosv2a_4p.rf", Cpu.PDP15_BANK_MODE),
  XVM("XVM", "xvm", "xvmrsx_simh_kit.zip", "xvmrsx_simh_kit/xvmrsx_rp02.dsk", Cpu.PDP15_PAGE_MODE);

  private final String dialect;

  /** What {@code dec-tools --system} calls its operating system. */
  final String system;

  final String kit;
  final String disk;

  /** The mode in which its system boots, and for which it then assembles. */
  final Cpu cpu;

  Judge(String dialect, String system, String kit, String disk, Cpu cpu) {
    this.dialect = dialect;
    this.system = system;
    this.kit = kit;
    this.disk = disk;
    this.cpu = cpu;
  }

  Dialect dialect() {
    return Dialect.valueOf(dialect);
  }

  /** The extension of the files that hold its answers. */
  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
