package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Cuts a source down, by lines and then by tokens, for as long as it still shows a difference. */
final class Shrinker {
  private static final Pattern PIECE = Pattern.compile("[A-Z0-9.%]+|(?s).");

  private static final Pattern STRAY_BREAK = Pattern.compile("[^\n]\f|\f[^\n]");

  private Shrinker() {}

  static String shrink(String source, Predicate<String> differs) {
    String shortest = source;
    for (String before = ""; !before.equals(shortest); ) {
      before = shortest;
      shortest = without(List.of(shortest.split("(?<=\n)")), differs);
      shortest = without(PIECE.matcher(shortest).results().map(m -> m.group()).toList(), differs);
    }
    return shortest;
  }

  /** Drops runs of pieces, from long runs to single ones. */
  private static String without(List<String> pieces, Predicate<String> differs) {
    List<String> kept = pieces;
    for (int run = Math.max(1, pieces.size() / 2); run > 0; run = run > 4 ? run / 2 : run - 1) {
      for (int end = kept.size(); end > 0; end -= run > 4 ? run : 1) {
        List<String> fewer = new ArrayList<>(kept);
        fewer
            .subList(Math.max(0, Math.min(end, kept.size()) - run), Math.min(end, kept.size()))
            .clear();
        String source = String.join("", fewer);
        if (source.endsWith("\n") && !STRAY_BREAK.matcher(source).find() && differs.test(source)) {
          kept = fewer;
        }
      }
    }
    return String.join("", kept);
  }
}
