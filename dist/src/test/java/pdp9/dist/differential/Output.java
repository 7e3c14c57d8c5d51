package pdp9.dist.differential;

/** The kinds of object program that a source can ask for. */
enum Output {
  RELOCATABLE,
  /** Relocatable binary whose words all follow an absolute {@code .LOC}. */
  LOCATED,
  ABS,
  FULL;

  boolean isLinked() {
    return this == RELOCATABLE || this == LOCATED;
  }
}
