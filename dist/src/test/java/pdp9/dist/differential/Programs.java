package pdp9.dist.differential;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import pdp9.dist.Toolchain;

/** The sources that are compared, by name, and how V7A's answers to them are kept. */
final class Programs {
  static final Path CASES = Toolchain.TESTDATA.resolve("differential/cases");

  /** Where V7A misbehaves in a way that {@code macro9} does not copy. */
  static final Path UNFOLLOWED = Toolchain.TESTDATA.resolve("differential/unfollowed");

  static final Path GENERATED = Toolchain.TESTDATA.resolve("differential/generated.txt");

  private static final int RECORDED_VALID = 500;

  private Programs() {}

  /** A valid program and a faulty one for each seed. */
  static Map<String, String> generated(long firstSeed, long lastSeed) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (long seed = firstSeed; seed <= lastSeed; seed++) {
      sources.put("valid-" + seed, ProgramGenerator.program(seed));
      sources.put("mistake-" + seed, MistakeGenerator.program(seed));
    }
    return sources;
  }

  /** Those of {@link #GENERATED}. */
  static Map<String, String> recorded() {
    return generated(1, RECORDED_VALID);
  }

  static Map<String, String> cases(Path folder) throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".src")).sorted().toList()) {
        sources.put(file.getFileName().toString().replace(".src", ""), Files.readString(file));
      }
    }
    return sources;
  }

  /** A row of {@link #GENERATED}: the name, a digest of the source, and the answer in brief. */
  static String row(String name, String source, String answer) {
    String brief = answer.startsWith("flagged") ? answer.strip() : digest(answer);
    return name + " " + digest(source) + " " + brief;
  }

  static String digest(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
