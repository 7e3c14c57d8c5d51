package pdp9.common.dectape;

/** The five data modes of DEC's I/O system, in the order of their numbers. */
public enum DataMode {
  /** Checksummed records of words: relocatable programs and libraries. */
  IOPS_BINARY("binary", 'B'),
  /** Records of words as they stood on paper tape, three frames to a word. */
  IMAGE_BINARY("image-binary", 'H'),
  /** A line to a record, five characters to a pair of words. */
  IOPS_ASCII("ascii", 'A'),
  /** Records of paper-tape frames, all eight channels, one to a word. */
  IMAGE_ALPHANUMERIC("image-alpha", 'I'),
  /** Bare words with no records: absolute programs and core images. */
  DUMP("dump", 'D');

  private final String label;
  private final char pipSwitch;

  DataMode(String label, char pipSwitch) {
    this.label = label;
    this.pipSwitch = pipSwitch;
  }

  /** The number that {@code .READ}, {@code .WRITE} and a record's header use. */
  public int number() {
    return ordinal();
  }

  /** The mode's name on command lines and in listings. */
  public String label() {
    return label;
  }

  /** The letter that selects the mode in a PIP command string. */
  public char pipSwitch() {
    return pipSwitch;
  }
}
