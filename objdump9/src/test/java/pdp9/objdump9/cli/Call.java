package pdp9.objdump9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import pdp9.common.cli.CommandRunner;

/** One run of the command in this process, and what it left behind. */
record Call(int status, String out, String err) {
  static Call objdump9(Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = CommandRunner.run(new Main(), words, InputStream.nullInputStream(), out, err);
    return new Call(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  Call ok() {
    assertEquals("", err);
    return exits(0);
  }

  Call exits(int expected) {
    assertEquals(expected, status, err);
    return this;
  }

  Call complains(String message) {
    assertTrue(err.contains(message), err);
    return this;
  }

  /** The lines of output, with their columns closed up. */
  List<String> rows() {
    return out.lines().map(line -> line.strip().replaceAll("\\s+", " ")).toList();
  }

  /** Each of {@code expected} is the end of some row. */
  Call shows(String... expected) {
    for (String ending : expected) {
      assertTrue(
          rows().stream().anyMatch(row -> row.endsWith(ending)), () -> ending + " in\n" + out);
    }
    return this;
  }
}
