package pdp9.common.dectape;

import pdp9.common.word.Octal;

/**
 * One piece of damage on a tape.
 *
 * @param block where it lies
 * @param problem what is wrong there
 */
public record Fault(int block, String problem) {
  /** The place and the problem, as in {@code block 112: holds no records}. */
  public String message() {
    return "block " + Integer.toOctalString(block) + ": " + problem;
  }

  static String wrongChecksum(int found, int expected) {
    return "checksum is " + Octal.word(found) + ", should be " + Octal.word(expected);
  }
}
