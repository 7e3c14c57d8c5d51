package pdp9.absldr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pdp9.common.cli.CommandRunner;

/** DEC's diagnostics for the processor, which need the kits. */
class DiagnosticsTest {
  /** The addresses are those of SIMH's test script. A diagnostic types only to complain. */
  @ParameterizedTest
  @CsvSource({
    "d01a, 22, 13041, 13030",
    "d02a, 22, 6265, 06256",
    "d0ba, 100, 100, 00144",
    "d0db, 17500, 17500, 17521",
    "d0ea, 17400, 17400, 17474",
    "d0fa, 17400, 17400, 17512"
  })
  void diagnosticsPass(String name, String at, String start, String pass) {
    String kits = System.getenv("DEC_KITS");
    Path tape = Path.of(String.valueOf(kits), "maindec-9a-" + name + "-ph.rim");
    assumeTrue(kits != null && Files.exists(tape), "needs " + tape.getFileName() + " in DEC_KITS");
    String[] call = {
      "run",
      tape.toString(),
      "--at=" + at,
      "--switches=" + at,
      "--start=" + start,
      "--stop=" + pass,
      "--limit=40000000"
    };
    var typed = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    int status = CommandRunner.run(new Main(), call, InputStream.nullInputStream(), typed, errors);
    String report = errors.toString(StandardCharsets.UTF_8);
    assertTrue(status == 0 && report.startsWith("stopped at " + pass), report);
    assertEquals("", typed.toString(StandardCharsets.UTF_8).replace("\007", "").strip());
  }
}
