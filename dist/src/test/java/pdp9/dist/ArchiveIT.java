package pdp9.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pdp9.dist.Toolchain.exec;
import static pdp9.dist.Toolchain.needProgram;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.cli.Command;
import pdp9.common.cli.Flag;

/** What the release archive holds. */
class ArchiveIT {
  @TempDir Path folder;

  @Test
  void theExampleRunsFromAnotherFolder() throws IOException {
    String output =
        Installation.shared()
            .sh(folder, "\"$ROOT/examples/demo\"; \"$ROOT/examples/demo\"")
            .ok()
            .out();
    assertTrue(output.contains("P DECOUT") && output.endsWith(Examples.PRIMES), output);
    assertTrue(Files.exists(folder.resolve("build/primes.ptp")));
  }

  @Test
  void aCopyOfTheMakefileBuildsAndRunsBothPrograms() throws IOException {
    needProgram("make");
    String output =
        Installation.shared()
            .sh(folder, "cp -R \"$ROOT/examples\" mine; make -s -j2 -C mine run")
            .ok()
            .out();
    assertEquals(
        Examples.PRIMES + Files.readString(Examples.FOLDER.resolve("monitor/notice.txt")), output);
  }

  @Test
  void theZipHoldsTheSameAsTheTar() throws IOException {
    needProgram("unzip");
    Installation tar = Installation.unpack(folder);
    exec(folder, "unzip", "-q", Installation.archive(".zip")).ok();
    exec(folder, "diff", "-r", Installation.NAME, tar.root()).ok();
    assertTrue(Files.isExecutable(folder.resolve(Installation.NAME + "/bin/macro9")));
  }

  @Test
  void everyToolHasALauncherForWindowsAndAManualPageWithItsOptions() throws IOException {
    Path root = Installation.shared().root();
    for (Command tool : Tools.all()) {
      String name = tool.usage().name();
      assertTrue(
          Files.readString(root.resolve("bin/" + name + ".cmd")).contains("=" + name + "\"\r\n"));
      String page =
          Files.readString(root.resolve("share/man/man1/" + name + ".1")).replace("\\-", "-");
      for (Command command :
          tool.subcommands().isEmpty() ? java.util.List.of(tool) : tool.subcommands()) {
        for (Flag flag : command.usage().flags()) {
          assertTrue(page.contains("--" + flag.name()), name + " " + flag.name());
        }
      }
    }
  }

  @Test
  void bashCompletesSubcommandsOptionsAndChoices() throws IOException {
    needProgram("bash");
    assertEquals("punch\n", completed("absldr", "pu"));
    assertEquals("--switches\n", completed("absldr", "run --swi"));
    assertEquals("macro15\n", completed("macro9", "--dialect macro1"));
    assertEquals("\n", completed("linkldr", "-o pr"));
  }

  private String completed(String tool, String words) throws IOException {
    String script =
        ". \"$1\"; COMP_WORDS=($2 $3); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _$2; echo \"${COMPREPLY[*]}\"";
    Path file = Installation.shared().root().resolve("share/bash-completion/completions/" + tool);
    return exec(folder, "bash", "-c", script, "bash", file, tool, words).ok().out();
  }
}
