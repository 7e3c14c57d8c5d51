package pdp9.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small job takes less time than Java needs to set up any of these, so it must use none. */
class UsualPathTest {
  /** The first is loaded for any invokedynamic: a lambda, or a record's generated method. */
  private static final List<String> SLOW =
      List.of(
          "java.lang.invoke.BootstrapMethodInvoker",
          "java.util.regex.Pattern",
          "java.util.Formatter",
          "java.text.Format",
          "java.time.format.DateTimeFormatter");

  @TempDir Path folder;

  @Test
  void noUsualJobLoadsALambdaARegularExpressionOrAFormatter() throws IOException {
    for (Map.Entry<String, String> source : Rehearsal.SOURCES.entrySet()) {
      Files.writeString(folder.resolve(source.getKey()), source.getValue());
    }
    List<String> slowJobs = new ArrayList<>();
    for (String call : Rehearsal.CALLS) {
      String found = slowClassIn("pdp9." + call.replaceFirst(" ", ".cli.Main "));
      if (!found.isEmpty()) {
        slowJobs.add(call + ": " + found);
      }
    }
    assertEquals("", String.join("\n", slowJobs));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "record", "pattern", "format"})
  void eachIsNoticed(String slip) throws IOException {
    assertNotEquals("", slowClassIn(Slips.class.getName() + " " + slip));
  }

  /** Names the first such class, and the last of ours to be loaded before it; or is empty. */
  private String slowClassIn(String call) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=loaded:none:filecount=0"));
    command.addAll(List.of("-cp", classPath()));
    command.addAll(List.of(call.split(" ")));
    Toolchain.exec(folder, command.toArray()).ok();
    String ours = "";
    for (String line : Files.readAllLines(folder.resolve("loaded"))) {
      String name = line.split(" ")[0];
      if (!ours.isEmpty() && SLOW.contains(name)) {
        return name + ", after " + ours;
      }
      ours = name.startsWith("pdp9.") ? name : ours;
    }
    return "";
  }

  private static String classPath() {
    return System.getProperty("java.class.path");
  }

  /** Does the slow thing that its argument names. */
  public static final class Slips {
    private record Pair(int left, int right) {}

    public static void main(String[] arguments) {
      switch (arguments[0]) {
        case "lambda" -> List.of(arguments).forEach(String::strip);
        case "record" -> new Pair(1, 2).hashCode();
        case "pattern" -> Pattern.compile("");
        default -> String.format("");
      }
    }
  }
}
