package pdp9.pip9.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pdp9.common.file.InputFile;
import pdp9.common.file.VolumeUpdate;
import pdp9.common.file.Volumes;
import pdp9.common.volume.Volume;

/** What only separate processes can show: locks, kills, a full disk and a closed pipe. */
@DisabledOnOs(OS.WINDOWS)
class ImageSafetyTest extends Workbench {
  private static final String DAY = "1973-02-13";

  private Path tape;
  private byte[] before;
  private List<String> files;

  private void makeImage(String name) throws IOException {
    tape = folder.resolve(name);
    ok("new", "~" + name);
    Files.writeString(folder.resolve("a.src"), "A LINE OF TEXT FOR THE TAPE\n".repeat(4000));
    ok("copy", "~a.src", tape + ":");
    Files.writeString(folder.resolve("b.src"), "B\n");
    before = Files.readAllBytes(tape);
    files = names("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.dtp", "d.rf"})
  void writersAtOnceLoseNoFile(String image) throws Exception {
    makeImage(image);
    List<Process> writers = new ArrayList<>();
    // All start while the lock is held, so that they wait on a file that is then replaced.
    try (VolumeUpdate update = VolumeUpdate.open(tape.toString())) {
      for (int number = 0; number < 4; number++) {
        writers.add(start("exec \"$@\"", "copy", "b.src", image + ":F" + number));
      }
      assertFalse(writers.get(0).waitFor(1500, TimeUnit.MILLISECONDS));
      update.volume().rename(update.volume().only("A.SRC"), update.volume().place("KEPT"));
      update.commit();
    }
    for (Process writer : writers) {
      assertEquals(0, writer.waitFor());
    }
    Volume result = Volumes.open(tape.toString());
    assertEquals(
        List.of("F0", "F1", "F2", "F3", "KEPT"),
        result.files().stream().map(entry -> entry.name().toString()).sorted().toList());
    assertEquals(List.of(), result.verify());
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.dtp", "d.rf"})
  void aWriteThatRunsOutOfRoomLeavesTheImageAndNoLitter(String image) throws Exception {
    makeImage(image);
    assertRefused(start("ulimit -f 100; exec \"$@\"", "copy", "b.src", image + ":"));
    assertEquals(files, names(""));
  }

  @Test
  void anUnwritableFolderLeavesTheImage() throws Exception {
    makeImage("t.dtp");
    assertTrue(folder.toFile().setWritable(false, false));
    try {
      assumeFalse(Files.isWritable(folder), "this user can write anywhere");
      assertRefused(start("exec \"$@\"", "delete", "t.dtp:A.SRC"));
    } finally {
      assertTrue(folder.toFile().setWritable(true));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.dtp", "d.rf"})
  void aKillDuringWritingLeavesAWholeImageAndNoLock(String image) throws Exception {
    makeImage(image);
    Process writer = start("exec \"$@\"", "copy", "--date", DAY, "b.src", image + ":");
    while (writer.isAlive() && names("").equals(files)) {
      Thread.onSpinWait();
    }
    writer.destroyForcibly().waitFor();
    byte[] left = Files.readAllBytes(tape);
    Files.write(tape, before);
    ok("copy", "--date", DAY, "~b.src", tape + ":");
    assertTrue(Arrays.equals(left, before) || Arrays.equals(left, Files.readAllBytes(tape)));
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    makeImage("t.dtp");
    Process typist = start("\"$@\" | head -1", "type", "t.dtp:A.SRC");
    assertEquals("A LINE OF TEXT FOR THE TAPE\n", output(typist));
  }

  @ParameterizedTest
  @CsvSource({"ascii,'\n'", "image-alpha,X"})
  void theLargestInputIsRefusedInASmallHeap(String mode, String filling) throws Exception {
    makeImage("t.dtp");
    Files.writeString(folder.resolve("big"), filling.repeat(InputFile.MAX_BYTES));
    String message = output(start("exec \"$@\"", "copy", "--mode", mode, "big", "t.dtp:"));
    assertTrue(message.contains("the tape is full") || message.contains("the limit of"), message);
    assertArrayEquals(before, Files.readAllBytes(tape));
  }

  private void assertRefused(Process writer) throws Exception {
    String message = output(writer);
    assertTrue(
        message.startsWith("pip9: error: " + tape.getFileName() + ": cannot write: "), message);
    assertEquals(1, writer.waitFor());
    assertArrayEquals(before, Files.readAllBytes(tape));
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** Runs a line of shell in which {@code "$@"} is pip9 with these arguments. */
  private Process start(String shell, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", shell, "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "pdp9.pip9.cli.Main"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.redirectErrorStream(true).start();
  }
}
