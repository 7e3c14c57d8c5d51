package pdp9.dist.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Compares our assembler with a judge over a run of seeds, and shrinks what differs. */
final class Search {
  private final Judge judge;
  private final Path folder;
  private final DecAssembler dec;

  /** The judge's answers in brief, by the digest of the source, so that it is asked only once. */
  private final Map<String, String> known = new HashMap<>();

  private final Path knownFile;
  private final Set<String> shrunk = new HashSet<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private int differences;

  Search(Judge judge, Path folder) throws IOException {
    this.judge = judge;
    this.folder = folder;
    dec = new DecAssembler(judge, folder);
    knownFile = folder.resolve("answers" + judge.extension());
    if (Files.exists(knownFile)) {
      for (String row : Files.readAllLines(knownFile)) {
        known.put(row.substring(0, row.indexOf(' ')), row.substring(row.indexOf(' ') + 1));
      }
    }
  }

  /** {@code FOLDER JUDGE FAMILY FIRST-LAST [MOST_TO_SHRINK]}, or {@code FOLDER JUDGE FILE...}. */
  public static void main(String[] arguments) throws IOException {
    System.exit(run(arguments) == 0 ? 0 : 1);
  }

  /** Prints what it finds, and returns how many programs differ. */
  static int run(String[] arguments) throws IOException {
    Judge judge = Judge.valueOf(arguments[1].toUpperCase(Locale.ROOT));
    Search search = new Search(judge, Path.of(arguments[0]));
    if (arguments[2].endsWith(".src")) {
      for (String file : List.of(arguments).subList(2, arguments.length)) {
        System.out.println("== " + file + "\n" + search.report(Files.readString(Path.of(file))));
      }
      return 0;
    }
    String[] seeds = arguments[3].split("-");
    search.compare(
        Family.valueOf(arguments[2].toUpperCase(Locale.ROOT)),
        Long.parseLong(seeds[0]),
        Long.parseLong(seeds[seeds.length - 1]),
        arguments.length > 4 ? Integer.parseInt(arguments[4]) : Integer.MAX_VALUE);
    search.counts.forEach((kind, count) -> System.out.println(count + "\t" + kind));
    return search.differences;
  }

  /** Returns how many programs differ. The first few are shrunk, and left in the folder. */
  int compare(Family family, long firstSeed, long lastSeed, int mostToShrink) throws IOException {
    List<List<String>> real =
        family == Family.REAL
            ? DecSources.all(folder).values().stream().map(DecSources::statements).toList()
            : List.of();
    for (long seed = firstSeed; seed <= lastSeed; seed++) {
      String source = family.program(judge, seed, real);
      String answer = knownAnswer(source);
      Macro9 ours = Macro9.assemble(judge, source);
      Verdict verdict = Verdict.of(answer, ours.answer());
      Optional<String> departure =
          verdict.isDifference ? departure(source, answer, ours) : Optional.empty();
      counts.merge(
          departure.map(kind -> "departure " + kind).orElse("" + verdict), 1, Integer::sum);
      if (verdict.isDifference && departure.isEmpty() && differences++ < mostToShrink) {
        keep(family.name(seed), source, verdict);
      }
    }
    return differences;
  }

  /** One departure shows in no message, but only in the judge's core. */
  private Optional<String> departure(String source, String answer, Macro9 ours) {
    return Departure.of(answer, ours.messages())
        .map(Departure::name)
        .or(() -> Optional.of("BANK_MODE_LOST").filter(name -> dec.losesBankMode(source)));
  }

  private String knownAnswer(String source) throws IOException {
    String digest = Answer.digest(source);
    if (!known.containsKey(digest)) {
      known.put(digest, Answer.brief(dec.answer(source)));
      String row = digest + " " + known.get(digest) + "\n";
      Files.writeString(knownFile, row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return known.get(digest);
  }

  void keep(String name, String source, Verdict verdict) throws IOException {
    String small = Shrinker.shrink(source, text -> differs(text, verdict));
    if (shrunk.add(small)) {
      Files.writeString(folder.resolve(name + ".whole.src"), source);
      Files.writeString(folder.resolve(name + ".src"), small);
      Files.writeString(folder.resolve(name + ".txt"), report(small));
      String oneLine = small.replace("\n", "\\n").replace("\t", "\\t").replace("\f", "\\f");
      System.out.println(name + " " + verdict + " " + oneLine);
    }
  }

  private boolean differs(String source, Verdict verdict) {
    Macro9 ours = Macro9.assemble(judge, source);
    // Ours is much the quicker, and often settles it alone.
    if (verdict != Verdict.FLAG_MISSED
        && Answer.isRefusal(ours.answer()) != (verdict == Verdict.REFUSED)) {
      return false;
    }
    String answer = dec.answer(source);
    return Verdict.of(answer, ours.answer()) == verdict
        && departure(source, answer, ours).isEmpty();
  }

  private String report(String source) {
    Macro9 ours = Macro9.assemble(judge, source);
    String answer = dec.answer(source);
    return "%s\n%s-- %s\n%s-- ours\n%s%s"
        .formatted(
            Verdict.of(answer, ours.answer()),
            dec.listing(source),
            judge,
            answer,
            ours.answer(),
            ours.messages());
  }
}
