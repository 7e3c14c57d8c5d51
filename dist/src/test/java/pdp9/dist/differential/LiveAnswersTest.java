package pdp9.dist.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks DEC's assemblers themselves; needs the kits. See docs/differential-testing.md. */
class LiveAnswersTest {
  @TempDir static Path work;

  @Test
  void aJudgeAnswersOnOurMachineAsItDoesUnderSimh() throws IOException {
    Map<String, String> sources = Programs.generated(501, 504);
    for (Judge judge : Programs.judges()) {
      DecAssembler dec = new DecAssembler(judge, work);
      SimulatedJudge.answers(judge, sources, work)
          .forEach((name, answer) -> assertEquals(answer, dec.answer(sources.get(name)), name));
    }
  }

  @Test
  void programsOutsideTheRecordedSampleAgree() throws IOException {
    for (Judge judge : Programs.judges()) {
      for (Family family : Family.values()) {
        assertEquals(0, new Search(judge, work).compare(family, 501, 520, 1), judge + " " + family);
      }
    }
  }
}
