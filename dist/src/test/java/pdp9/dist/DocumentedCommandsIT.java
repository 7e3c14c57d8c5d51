package pdp9.dist;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's {@code sh} blocks in order, in a copy of the examples. */
class DocumentedCommandsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):#]+)[)#]");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Toolchain.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(Toolchain.CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsWorkAndLinksLeadSomewhere(Path page, @TempDir Path folder) throws IOException {
    String text = Files.readString(page);
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
    }
    String script = BLOCK.matcher(text).results().map(block -> block.group(1)).collect(joining());
    if (Pattern.compile("(?m)(^|\\| )pdp9\\b").matcher(script).find()) {
      Toolchain.needProgram("pdp9");
    }
    Installation.shared().sh(Examples.copyTo(folder), "set -x\n" + script).ok();
  }
}
