package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.cli.CommandRunner;

/** A folder with an empty tape in it, and the command. In arguments, {@code ~} is the folder. */
abstract class Workbench {
  static final Path CONFORMANCE =
      Path.of(System.getProperty("checkout", ".."), "testdata", "conformance");

  record Outcome(int status, byte[] bytes, String err) {
    String out() {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void makeTape() {
    ok("new", "~t");
  }

  Outcome run(String input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(this::expand).toArray(String[]::new);
    var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status = CommandRunner.run(new Main(), words, in, out, err);
    String messages = err.toString(StandardCharsets.UTF_8).replace(folder + "/", "");
    return new Outcome(status, out.toByteArray(), messages);
  }

  /** Standard output of a command that must succeed in silence. */
  String ok(String... arguments) {
    Outcome outcome = run("", arguments);
    assertEquals("", outcome.err());
    assertEquals(0, outcome.status());
    return outcome.out();
  }

  /** The command must fail with this message, and change nothing in the folder. */
  void refused(int status, String message, String... arguments) throws IOException {
    Map<Path, ByteBuffer> before = snapshot();
    Outcome outcome = run("", arguments);
    assertTrue(outcome.err().contains(message), outcome.err());
    assertEquals(status, outcome.status());
    assertEquals(before, snapshot());
  }

  static JsonObject json(String text) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text, JsonObject.class);
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  void put(String name, String text) {
    assertEquals(0, run(text, "copy", "-", "~t:" + name).status());
  }

  /** Changes words of the tape. */
  void spoil(int block, int word, int... values) throws IOException {
    byte[] image = bytes("t");
    ByteBuffer.wrap(image)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .put(block * 256 + word, values);
    Files.write(folder.resolve("t"), image);
  }

  List<String> names(String subfolder) {
    return Stream.of(folder.resolve(subfolder).toFile().list()).sorted().toList();
  }

  /** The first column of the tape's listing. */
  List<String> onTape() {
    List<String> rows = ok("list", "~t").lines().map(row -> row.split(" ")[0]).toList();
    return rows.subList(1, rows.size() - 1);
  }

  private String expand(String argument) {
    return argument.startsWith("~") ? folder + "/" + argument.substring(1) : argument;
  }

  private Map<Path, ByteBuffer> snapshot() throws IOException {
    Map<Path, ByteBuffer> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.toList()) {
        files.put(
            path,
            ByteBuffer.wrap(Files.isDirectory(path) ? new byte[0] : Files.readAllBytes(path)));
      }
    }
    return files;
  }
}
