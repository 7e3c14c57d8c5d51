package pdp9.common.tape;

/**
 * Which binary format a paper tape holds, and at which of its {@link BinaryFrames} that starts.
 * What comes before is leader or a punched title. Damaged data must never pass for a title, so
 * whatever resembles data counts as the start, and its reader then names the damage.
 */
public record TapeStart(Format format, int index) {
  /** The formats that binary frames can be in. */
  public enum Format {
    IOPS,
    ABSOLUTE,
    ABSOLUTE_WITH_LOADER,
    READ_IN,
    NONE
  }

  private static final int FRAMES = BinaryFrames.FRAMES_PER_WORD;
  private static final int SHORTEST_BLOCK = 4 * FRAMES;
  private static final int LONGEST_TITLE = 20_000;
  private static final int SHORTEST_PUNCHED_LEADER = 10;

  /** No title has this many frames in a row with channel 8 and without channel 7. */
  private static final int SURELY_DATA = 30;

  /** A shorter gap is a lost frame or the space between two blocks, not the end of a title. */
  private static final int GAP_AFTER_TITLE = 4;

  public static TapeStart find(BinaryFrames frames) {
    int channel7 = -1;
    int at = 0;
    while (at < Math.min(frames.count(), LONGEST_TITLE)) {
      while (channel7 < at || (channel7 < frames.count() && !frames.hasChannel7(channel7))) {
        channel7++;
      }
      boolean data = Math.min(channel7, frames.nextAfterGap(at)) - at >= SURELY_DATA;
      int mark = data ? ReadInTape.lastFrame(frames, at) : channel7;
      Format format = soundFormat(frames, at, mark);
      if (format != Format.NONE) {
        return new TapeStart(format, at);
      }
      int leaderEnd = endOfPunchedLeader(frames, at);
      if (leaderEnd > at) {
        // The data's own first frames may look like the leader.
        for (int from = leaderEnd - FRAMES; from <= leaderEnd; from++) {
          if (IopsTape.isWholeRecord(frames, from) || AbsoluteTape.isWholeBlock(frames, from)) {
            return new TapeStart(soundFormat(frames, from, from), from);
          }
        }
        at = leaderEnd;
        continue;
      }
      format = damagedFormat(frames, at, data);
      if (format != Format.NONE) {
        return new TapeStart(format, at);
      }
      at = frames.nextAfterGap(at);
    }
    return new TapeStart(Format.NONE, 0);
  }

  /** Whether the frames start with a sound block, or are all one read-in tape. */
  public static boolean isSoundAbsolute(BinaryFrames frames) {
    int mark = ReadInTape.lastFrame(frames, 0);
    Format format = soundFormat(frames, 0, mark);
    return format == Format.READ_IN ? mark == frames.count() - 1 : format == Format.ABSOLUTE;
  }

  private static Format soundFormat(BinaryFrames frames, int at, int channel7) {
    if (AbsoluteTape.isWholeBlock(frames, at) && !endsInOneReadIn(frames, at, channel7)) {
      return Format.ABSOLUTE;
    }
    if (IopsTape.isWholeRecord(frames, at)) {
      return Format.IOPS;
    }
    if (isReadIn(frames, at, channel7)) {
      int next = channel7 + 1;
      boolean blocks =
          AbsoluteTape.isWholeBlock(frames, next)
              || AbsoluteTape.resemblesBlock(frames, next)
              || AbsoluteTape.isLoneStartBlock(frames, next);
      // A stray hole can end a loader early, with its blocks still to come.
      boolean blocksLater = AbsoluteTape.isWholeBlock(frames, frames.nextAfterGap(next));
      if ((blocks && channel7 > at + FRAMES) || (blocksLater && !frames.followsGap(next))) {
        return Format.ABSOLUTE_WITH_LOADER;
      }
      // A mere word or two is a program only if nothing follows.
      if (channel7 - at >= SURELY_DATA || at == 0 || next == frames.count()) {
        return Format.READ_IN;
      }
    }
    boolean alone = at == 0 && frames.count() == 2 * FRAMES;
    return alone && AbsoluteTape.isLoneStartBlock(frames, at) ? Format.ABSOLUTE : Format.NONE;
  }

  /** Whether words that happen to add up like a block are in fact the start of a read-in tape. */
  private static boolean endsInOneReadIn(BinaryFrames frames, int at, int channel7) {
    if (channel7 != frames.count() - 1 || !isReadIn(frames, at, channel7)) {
      return false;
    }
    for (int run = at; run < channel7; run = frames.nextAfterGap(run)) {
      if (AbsoluteTape.isLoneStartBlock(frames, run)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isReadIn(BinaryFrames frames, int at, int channel7) {
    if (channel7 == frames.count()
        || (channel7 - at) % FRAMES != FRAMES - 1
        || (at > 0 && frames.followsGap(at) && frames.gapBefore(at) < GAP_AFTER_TITLE)) {
      return false;
    }
    int last = frames.word(channel7 - 2);
    return last == ReadInTape.HALT || ReadInTape.isJump(last);
  }

  private static Format damagedFormat(BinaryFrames frames, int at, boolean data) {
    if (isEndOfTitle(frames, at)) {
      return Format.NONE;
    }
    if (IopsTape.resemblesRecord(frames, at)) {
      return Format.IOPS;
    }
    if (AbsoluteTape.resemblesBlock(frames, at)
        && (AbsoluteTape.hasUsualHeading(frames, at) || blocksFollow(frames, at))) {
      return Format.ABSOLUTE;
    }
    if (!data) {
      return Format.NONE;
    }
    int next = frames.nextAfterGap(at);
    if (frames.hasChannel7(next - 1) && AbsoluteTape.isWholeBlock(frames, next)) {
      return Format.ABSOLUTE_WITH_LOADER;
    }
    return blocksFollow(frames, at) ? Format.ABSOLUTE : Format.READ_IN;
  }

  /** Whether sound data starts, after blank tape, too soon for a block to fit before it. */
  private static boolean isEndOfTitle(BinaryFrames frames, int at) {
    int end = Math.min(frames.count(), at + SHORTEST_BLOCK - 1);
    for (int next = at + 1; next < end; next++) {
      if (frames.gapBefore(next) >= GAP_AFTER_TITLE
          && (AbsoluteTape.isWholeBlock(frames, next) || IopsTape.isWholeRecord(frames, next))) {
        return true;
      }
    }
    return false;
  }

  private static boolean blocksFollow(BinaryFrames frames, int at) {
    int next = frames.nextAfterGap(at);
    for (int runs = 0; runs < 4 && next < frames.count(); runs++) {
      if (AbsoluteTape.isWholeBlock(frames, next) || AbsoluteTape.isLoneStartBlock(frames, next)) {
        return true;
      }
      next = frames.nextAfterGap(next);
    }
    return false;
  }

  /** Some punches make leader of rubouts, or of channel 8 alone. */
  private static int endOfPunchedLeader(BinaryFrames frames, int at) {
    int frame = frames.frame(at);
    int end = at;
    while (end < frames.count() && frames.frame(end) == frame) {
      end++;
    }
    return (frame == 0200 || frame == 0377) && end - at >= SHORTEST_PUNCHED_LEADER ? end : at;
  }
}
