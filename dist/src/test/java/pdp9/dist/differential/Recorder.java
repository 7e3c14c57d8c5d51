package pdp9.dist.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a judge's answers into testdata/differential. See docs/differential-testing.md. */
final class Recorder {
  private Recorder() {}

  /** {@code FOLDER JUDGE}, where the folder is for working files. */
  public static void main(String[] arguments) throws IOException {
    Path work = Path.of(arguments[0]);
    Judge judge = Judge.valueOf(arguments[1].toUpperCase(Locale.ROOT));
    DecAssembler dec = new DecAssembler(judge, work);
    for (Path folder : List.of(Programs.CASES, Programs.DEPARTURES)) {
      Map<String, String> cases = Programs.cases(folder);
      Map<String, String> oneFile = new LinkedHashMap<>(cases);
      oneFile.values().removeIf(source -> source.contains(ProgramFiles.BREAK));
      Map<String, String> simulated = SimulatedJudge.answers(judge, oneFile, work);
      for (var source : cases.entrySet()) {
        String answer = dec.answer(source.getValue());
        String confirmed = simulated.getOrDefault(source.getKey(), answer);
        if (!confirmed.equals(answer)
            && !(Answer.isStopped(confirmed) && Answer.isStopped(answer))) {
          System.out.println(source.getKey() + ": under SIMH the answer is another; that is kept");
          answer = confirmed;
        }
        Files.writeString(folder.resolve(source.getKey() + judge.extension()), answer);
      }
    }
    StringBuilder rows = new StringBuilder();
    Programs.sample(judge)
        .forEach(
            (name, source) ->
                rows.append(
                    "%s %s %s\n"
                        .formatted(name, Answer.digest(source), Answer.brief(dec.answer(source)))));
    Files.writeString(Programs.sampleAnswers(judge), rows);
  }
}
