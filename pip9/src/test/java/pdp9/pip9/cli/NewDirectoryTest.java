package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PIP's N, and {@code pip9 new}. */
class NewDirectoryTest extends Workbench {
  @ParameterizedTest
  @ValueSource(strings = {"N DT1", "T DT1 A SRC (N)_PR", "C DT1 (N)_DT2"})
  void anotherSystemsTapeNeedsForce(String command) throws IOException {
    write("a.src", "A\n");
    ok("new", "~u");
    ok("copy", "~a.src", "~u:");
    Files.write(folder.resolve("t"), new byte[bytes("t").length]);
    spoil(2, 0, 0123456);
    refused(1, "the tape is not blank", "--dt1", "~t", "--dt2", "~u", "--pr", "~a.src", command);
    ok("-f", "--dt1", "~t", "--dt2", "~u", "--pr", "~a.src", command);
    assertEquals(command.startsWith("N") ? List.of() : List.of("A.SRC"), onTape());
  }

  @Test
  void aDeletedFileMayStillBeWanted() throws IOException {
    put("A.SRC", "A\n");
    ok("delete", "~t:A.SRC");
    refused(1, "the tape is not blank", "--dt1", "~t", "N DT1");
  }

  @Test
  void aBlankTapeNeedsNoForce() throws IOException {
    byte[] fresh = bytes("t");
    for (byte[] blank : List.of(fresh, new byte[fresh.length], new byte[0])) {
      Files.write(folder.resolve("t"), blank);
      ok("--dt1", "~t", "N DT1");
      assertArrayEquals(fresh, bytes("t"));
    }
  }

  @Test
  void noNewTapeReplacesASource() throws IOException {
    write("prog.src", "\tHLT\n\t.END\n");
    refused(1, "would replace a source file", "new", "--force", "~prog.src");
    refused(1, "the file is text", "--force", "--dt1", "~prog.src", "N DT1");
  }
}
