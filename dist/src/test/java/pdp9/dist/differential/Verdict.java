package pdp9.dist.differential;

import java.util.List;

/** How our answer stands to the judge's. */
enum Verdict {
  SAME_WORDS(false),
  SAME_LINES_FLAGGED(false),
  /** We flag every line that the judge flags, and others too. */
  MORE_LINES_FLAGGED(false),
  /** The judge comes to no end, and we report an error. */
  BOTH_REFUSE(false),
  OTHER_WORDS(true),
  /** We report an error in a program that the judge takes. */
  REFUSED(true),
  /** The judge flags a line that we do not. */
  FLAG_MISSED(true),
  /** The judge comes to no end, and we report nothing. */
  STOP_MISSED(true);

  final boolean isDifference;

  Verdict(boolean isDifference) {
    this.isDifference = isDifference;
  }

  /** Either answer may be whole or {@link Answer#brief}. */
  static Verdict of(String judges, String ours) {
    boolean refused = Answer.isRefusal(ours);
    if (Answer.isStopped(judges)) {
      return refused ? BOTH_REFUSE : STOP_MISSED;
    }
    if (Answer.isFlagged(judges)) {
      List<String> due = Answer.flaggedLines(judges);
      List<String> flagged = Answer.isFlagged(ours) ? Answer.flaggedLines(ours) : List.of();
      return flagged.equals(due)
          ? SAME_LINES_FLAGGED
          : flagged.containsAll(due) ? MORE_LINES_FLAGGED : FLAG_MISSED;
    }
    if (refused) {
      return REFUSED;
    }
    return Answer.brief(judges).equals(Answer.brief(ours)) ? SAME_WORDS : OTHER_WORDS;
  }
}
