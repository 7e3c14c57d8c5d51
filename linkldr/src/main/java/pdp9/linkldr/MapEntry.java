package pdp9.linkldr;

/** A line of the load map. DEC's loader prints each as it settles the address. */
sealed interface MapEntry {
  record OfUnit(Member member) implements MapEntry {}

  record OfGlobal(Global global) implements MapEntry {}

  record OfCommon(CommonBlock block) implements MapEntry {}
}
