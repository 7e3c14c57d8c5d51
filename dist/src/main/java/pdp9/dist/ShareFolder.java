package pdp9.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pdp9.common.cli.Command;

/** Writes the archive's manual pages and completions, from what each command says of itself. */
public final class ShareFolder {
  private ShareFolder() {}

  /** Takes the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    Path pages = Files.createDirectories(Path.of(arguments[0], "man", "man1"));
    Path completions =
        Files.createDirectories(Path.of(arguments[0], "bash-completion", "completions"));
    for (Command tool : Tools.all()) {
      String name = tool.usage().name();
      Files.writeString(pages.resolve(name + ".1"), ManualPage.of(tool));
      Files.writeString(completions.resolve(name), BashCompletion.of(tool));
    }
  }
}
