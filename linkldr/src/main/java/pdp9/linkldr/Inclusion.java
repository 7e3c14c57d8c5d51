package pdp9.linkldr;

/** Why a unit is part of the program. */
sealed interface Inclusion {
  /** Its file is one of those to be loaded whole. */
  record Named() implements Inclusion {}

  /** The user asked for this unit of a library by its name. */
  record Required() implements Inclusion {}

  /** A library's BLOCK DATA unit, which the search takes as it passes. */
  record BlockData() implements Inclusion {}

  /**
   * A library's unit that defines a wanted global.
   *
   * @param searchedAgain whether DEC's loader would have given up before it came to this
   */
  record Supplies(String global, Need need, boolean searchedAgain) implements Inclusion {}
}
