package pdp9.linkldr;

/** Why a global is wanted. */
sealed interface Need {
  /** A unit refers to it. */
  record Reference(Member user) implements Need {}

  /** It names the I/O handler of a {@code .DAT} slot that a unit requests. */
  record Handler(int slot, Member user) implements Need {}

  /** The user asked for it. */
  record Request() implements Need {}
}
