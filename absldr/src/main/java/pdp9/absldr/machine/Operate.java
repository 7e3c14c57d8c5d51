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
    boolean met =
        ((word & SZA) != 0 && (lac & WORD) == 0)
            || ((word & SMA) != 0 && (lac & SIGN) != 0)
            || ((word & SNL) != 0 && (lac & LINK) != 0);
    return (word & REVERSE_SKIP) == 0 ? met : !met;
  }

  /** Clears, then complements, then the switches, then the rotation. */
  static int result(int word, int lac, int switches) {
    if ((word & INDIRECT) != 0) {
      return (lac & LINK) | word;
    }
    int value = lac;
    if ((word & (CLA | CLL)) != 0) {
      value &= (word & CLA) == 0 ? WORD : (word & CLL) == 0 ? LINK : 0;
    }
    if ((word & (CMA | CML | OAS)) != 0) {
      value ^= ((word & CMA) != 0 ? WORD : 0) | ((word & CML) != 0 ? LINK : 0);
      value |= (word & OAS) != 0 ? switches : 0;
    }
    if ((word & (RAL | RAR)) == RAL) {
      return (word & TWICE) == 0 ? rotatedLeft(value, 1) : rotatedLeft(value, 2);
    }
    if ((word & (RAL | RAR)) == RAR) {
      return (word & TWICE) == 0 ? rotatedLeft(value, 18) : rotatedLeft(value, 17);
    }
    return value;
  }

  private static int rotatedLeft(int lac, int places) {
    return (lac << places | lac >> (19 - places)) & (LINK | WORD);
  }

  static boolean haltsOrIsUndefined(int word) {
    return (word & (HLT | RAL | RAR)) >= (RAL | RAR) && (word & INDIRECT) == 0;
  }

  /** Rotating both ways at once. The PDP-15 gave these codes to IAC and SWHA. */
  static boolean isUndefined(int word) {
    return (word & (INDIRECT | RAL | RAR)) == (RAL | RAR);
  }
}
