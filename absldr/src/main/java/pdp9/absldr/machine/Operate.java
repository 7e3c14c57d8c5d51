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
  private static final int SKIPS = REVERSE_SKIP | SNL | SZA | SMA;

  /** By the bits CLA and CLL. These tables are faster than a test of each bit. */
  private static final int[] KEPT = {LINK | WORD, WORD, LINK, 0};

  /** By the bits CML and CMA. */
  private static final int[] FLIPPED = {0, WORD, LINK, LINK | WORD};

  /** By the bits TWICE, RAR and RAL. */
  private static final int[] PLACES_RIGHT = {0, 18, 1, 0, 0, 17, 2, 0};

  private Operate() {}

  /** The skip is decided first, on the registers as the instruction finds them. */
  static boolean skips(int word, int lac) {
    if ((word & SKIPS) == 0 || (word & INDIRECT) != 0) {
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
    return rotated(word, complemented(word, lac) | ((word & OAS) != 0 ? switches : 0));
  }

  /** Whether the instruction does no more than clear, complement and rotate one way. */
  static boolean isPlain(int word) {
    return (word & (INDIRECT | SKIPS | HLT | OAS)) == 0 && (word & (RAR | RAL)) != (RAR | RAL);
  }

  /** {@link #result} of an instruction that {@link #isPlain}. */
  static int plainResult(int word, int lac) {
    return rotated(word, complemented(word, lac));
  }

  private static int complemented(int word, int lac) {
    return (lac & KEPT[(word & (CLA | CLL)) >> 11]) ^ FLIPPED[word & (CML | CMA)];
  }

  private static int rotated(int word, int lac) {
    if ((word & (RAL | RAR)) == 0) {
      return lac;
    }
    int places = PLACES_RIGHT[(word & TWICE) >> 8 | (word & (RAR | RAL)) >> 3];
    return (lac >> places | lac << (19 - places)) & (LINK | WORD);
  }

  static boolean haltsOrIsUndefined(int word) {
    return (word & (HLT | RAL | RAR)) >= (RAL | RAR) && (word & INDIRECT) == 0;
  }

  /** Rotating both ways at once. The PDP-15 gave these codes to IAC and SWHA. */
  static boolean isUndefined(int word) {
    return (word & (INDIRECT | RAL | RAR)) == (RAL | RAR);
  }
}
