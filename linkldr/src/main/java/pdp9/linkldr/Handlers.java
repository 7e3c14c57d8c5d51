package pdp9.linkldr;

/** The I/O handlers that the loader fetches from the library for {@code .DAT} slots. */
final class Handlers {
  /** The highest slot of the Keyboard Monitor's table. */
  static final int LAST_SLOT = 010;

  private Handlers() {}

  /**
   * The handler's global under the assignments that ADSS V5B starts with. It is empty for the
   * Teletype and DTA, which are in memory already, and for a slot with no device.
   */
  static String usual(int slot) {
    return switch (slot) {
      case 5, -010 -> "PRA.";
      case 6 -> "PPA.";
      case 7, -012 -> "LPA.";
      case -6 -> "DTB.";
      default -> "";
    };
  }

  /** A slot in octal, with its sign. */
  static String shown(int slot) {
    return Integer.toString(slot, 8);
  }
}
