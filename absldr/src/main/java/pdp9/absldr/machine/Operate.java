package pdp9.absldr.machine;

import static pdp9.absldr.machine.Processor.INDIRECT;
import static pdp9.absldr.machine.Processor.LINK;
import static pdp9.absldr.machine.Processor.SIGN;
import static pdp9.absldr.machine.Processor.WORD;

/** The operate group and LAW. Each method takes the link and accumulator as one 19-bit number. */
final class Operate {
  private static final int CLA = 010000;
  private static final int CLL = 04000;
  private static final int TWICE = 02000;
  private static final int REVERSE_SKIP = 01000;
  private static final int SNL = 0400;
  private static final int SZA = 0200;
  private static final int SMA = 0100;
  private static final int HLT = 040;
  private static final int RAR = 020;
  private static final int RAL = 010;
  private static final int OAS = 04;
  private static final int CML = 02;
  private static final int CMA = 01;

  private Operate() {}

  /** The skip is decided first, on the registers as the instruction finds them. */
  static boolean skips(int word, int lac) {
    if ((word & (REVERSE_SKIP | SNL | SZA | SMA)) == 0 || (word & INDIRECT) != 0) {
      return false;
    }
    int zero = (((lac & WORD) - 1) >> 31) & SZA;
    int conditions = (lac & LINK) >> 10 | zero | (lac & SIGN) >> 11;
    return ((word & conditions) != 0) != ((word & REVERSE_SKIP) != 0);
  }

  /** Clears, then complements, then the switches, then the rotation. */
  static int result(int word, int lac, int switches) {
    if ((word & INDIRECT) != 0) {
      return (lac & LINK) | word;
    }
    int cleared = (word & CLA) / CLA * WORD | (word & CLL) << 7;
    int complemented = (word & CMA) * WORD | (word & CML) << 17;
    int value = ((lac & ~cleared) ^ complemented) | ((word & OAS) != 0 ? switches : 0);
    int places = (word & TWICE) != 0 ? 2 : 1;
    if ((word & (RAL | RAR)) == RAL) {
      return (value << places | value >> (19 - places)) & (LINK | WORD);
    }
    if ((word & (RAL | RAR)) == RAR) {
      return (value >> places | value << (19 - places)) & (LINK | WORD);
    }
    return value;
  }

  static boolean haltsOrIsUndefined(int word) {
    return (word & (INDIRECT | HLT)) == HLT || isUndefined(word);
  }

  /** Rotating both ways at once. The PDP-15 gave these codes to IAC and SWHA. */
  static boolean isUndefined(int word) {
    return (word & (INDIRECT | RAL | RAR)) == (RAL | RAR);
  }
}
