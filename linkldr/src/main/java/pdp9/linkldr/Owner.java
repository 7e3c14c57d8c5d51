package pdp9.linkldr;

/** What a stretch of core is given to. Two owners are the same only if they are one object. */
sealed interface Owner permits Member, CommonBlock {
  /** As messages name it. */
  String title();
}
