package pdp9.dist;

import static pdp9.dist.Toolchain.exec;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import pdp9.common.cli.HelpText;
import pdp9.dist.Toolchain.Outcome;

/** The release archive, unpacked outside the checkout in a path with a space. */
record Installation(Path root, Path home) {
  static final String NAME = "pdp9-toolchain-" + HelpText.version();

  private static Installation shared;

  static Path archive(String extension) {
    return Toolchain.CHECKOUT.resolve("dist/target/" + NAME + extension).toAbsolutePath();
  }

  static Installation unpack(Path folder) throws IOException {
    Path parent = Files.createDirectories(folder.resolve("my tools"));
    exec(parent, "tar", "xzf", archive(".tar.gz")).ok();
    return new Installation(parent.resolve(NAME), Files.createDirectories(folder.resolve("home")));
  }

  /** One for the tests that do not change it, since a first start takes a second or two. */
  static synchronized Installation shared() throws IOException {
    if (shared == null) {
      Path folder =
          Files.createDirectories(Toolchain.CHECKOUT.resolve("dist/target/installed"))
              .toAbsolutePath();
      exec(folder, "rm", "-rf", "my tools", "home").ok();
      shared = unpack(folder);
    }
    return shared;
  }

  /** Runs a shell script in {@code folder}, with the tools on the PATH. It stops at a failure. */
  Outcome sh(Path folder, String script) {
    return sh(folder, Map.of(), script);
  }

  Outcome sh(Path folder, Map<String, String> settings, String script) {
    Map<String, String> environment = new HashMap<>();
    environment.put("PATH", root.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("ROOT", root.toString());
    environment.put("XDG_CACHE_HOME", home.toString());
    environment.putAll(settings);
    try {
      // From a file, because Java cannot pass accents in an argument under the C locale.
      Path file = Files.writeString(Files.createTempFile(home, "script", ".sh"), script);
      return exec(folder, environment, "sh", "-e", file);
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(e);
    }
  }
}
