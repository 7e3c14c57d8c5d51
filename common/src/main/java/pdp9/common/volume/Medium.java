package pdp9.common.volume;

/** The hardware that a volume is an image of. */
public enum Medium {
  DECTAPE("DECtape", "tape"),
  /** The RF15's fixed-head disk: one to eight platters of 1,024 blocks. */
  RF("RF disk", "disk"),
  /** The RP15's disk pack. */
  RP02("RP02 disk", "disk");

  private final String label;
  private final String noun;

  Medium(String label, String noun) {
    this.label = label;
    this.noun = noun;
  }

  /** Its name in a heading. */
  public String label() {
    return label;
  }

  /** Its name in a message: "tape" or "disk". */
  public String noun() {
    return noun;
  }

  /** Whether files lie in user directories, and have dates and protection. */
  public boolean hasUserDirectories() {
    return this != DECTAPE;
  }
}
