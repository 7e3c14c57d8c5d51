package pdp9.linkldr;

/** What a global stands for. It becomes an address only at placement. */
sealed interface Definition {
  record InUnit(Member member, int offset) implements Definition {}

  /** No unit defines it, but a COMMON block has its name. */
  record OfCommon(CommonBlock block) implements Definition {}

  /** The user gave its address. */
  record Given(int address) implements Definition {}
}
