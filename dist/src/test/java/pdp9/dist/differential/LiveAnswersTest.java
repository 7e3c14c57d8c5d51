package pdp9.dist.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import pdp9.dist.Toolchain;

/** Asks V7A itself, under SIMH; needs the kits. See docs/differential-testing.md. */
class LiveAnswersTest {
  private static final Path WORK = Toolchain.CHECKOUT.resolve("dist/target/differential");

  @Test
  void generatedPrograms() throws IOException {
    String[] seeds = System.getProperty("seeds", "501-504").split("-");
    Map<String, String> sources =
        Programs.generated(Long.parseLong(seeds[0]), Long.parseLong(seeds[seeds.length - 1]));
    List<String> differing = new ArrayList<>();
    for (var answer : V7a.answers(sources, WORK).entrySet()) {
      String name = answer.getKey();
      String ours = Macro9.answer(sources.get(name));
      Files.writeString(WORK.resolve(name + ".v7a"), answer.getValue());
      Files.writeString(WORK.resolve(name + ".ours"), ours);
      if (!ours.equals(answer.getValue())) {
        differing.add(name);
      }
    }
    assertEquals(List.of(), differing, "compare NAME.v7a with NAME.ours in " + WORK);
  }

  @Test
  @EnabledIfSystemProperty(named = "record", matches = "true", disabledReason = "needs -Drecord")
  void record() throws IOException {
    for (Path folder : List.of(Programs.CASES, Programs.UNFOLLOWED)) {
      for (var answer : V7a.answers(Programs.cases(folder), WORK).entrySet()) {
        Files.writeString(folder.resolve(answer.getKey() + ".v7a"), answer.getValue());
      }
    }
    Map<String, String> sources = Programs.recorded();
    StringBuilder rows = new StringBuilder();
    V7a.answers(sources, WORK)
        .forEach(
            (name, answer) ->
                rows.append(Programs.row(name, sources.get(name), answer)).append('\n'));
    Files.writeString(Programs.GENERATED, rows);
    assertEquals(sources.size(), Files.readAllLines(Programs.GENERATED).size());
  }
}
