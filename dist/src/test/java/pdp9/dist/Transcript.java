package pdp9.dist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The commands that a stretch of the manual shows, and what it says that they print.
 *
 * <p>An {@code sh} block is commands alone. In a {@code console} block a command follows {@code $},
 * a line for the debugger follows {@code (pdp9)}, and all else is output, in which {@code ...}
 * stands for any lines, or for the rest of a line. A run of blanks counts as one.
 */
record Transcript(List<Step> steps) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console)\n(.*?)^```");
  private static final Pattern HERE_DOCUMENT = Pattern.compile("<<'(\\w+)'$");
  private static final String PROMPT = "(pdp9) ";
  private static final String STATUS = "@@ status ";

  /** {@code shown} is null for an {@code sh} block. */
  record Step(String command, String typed, String shown) {
    /** A command may fail only where the page shows its error. */
    boolean mayFail() {
      return shown != null && shown.contains("error: ");
    }
  }

  record Result(String printed, int status) {}

  static Transcript of(String markdown) {
    List<Step> steps = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(markdown).results().toList()) {
      if (block.group(1).equals("sh")) {
        steps.add(new Step("set -e\n" + block.group(2) + "set +e", "", null));
      } else {
        addConsole(new ArrayList<>(block.group(2).lines().toList()), steps);
      }
    }
    return new Transcript(steps);
  }

  private static void addConsole(List<String> lines, List<Step> steps) {
    while (!lines.isEmpty()) {
      if (!lines.get(0).startsWith("$ ")) {
        throw new IllegalArgumentException("output with no command: " + lines.get(0));
      }
      StringBuilder command = new StringBuilder(lines.remove(0).substring(2));
      Matcher here = HERE_DOCUMENT.matcher(command.toString());
      for (boolean open = here.find(); open; open = !lines.remove(0).equals(here.group(1))) {
        command.append('\n').append(lines.get(0));
      }
      StringBuilder typed = new StringBuilder();
      StringBuilder shown = new StringBuilder();
      while (!lines.isEmpty() && !lines.get(0).startsWith("$ ")) {
        String line = lines.remove(0);
        (line.startsWith(PROMPT) ? typed : shown).append(line.replace(PROMPT, "")).append('\n');
      }
      steps.add(new Step(command.toString(), typed.toString(), shown.toString()));
    }
  }

  /** One script, so that variables and the folder carry from step to step. */
  String script() {
    return steps.stream()
        .map(
            step ->
                "{ %s\n} 2>&1 <<'TYPED'\n%sTYPED\nprintf '\\n%s%%s\\n' $?\n"
                    .formatted(step.command(), step.typed(), STATUS))
        .collect(joining("", "set +e\n", ""));
  }

  /** One for each step that the script came to the end of. */
  static List<Result> results(String printed) {
    return Pattern.compile("(?s)(.*?)\n" + STATUS + "(\\d+)\n")
        .matcher(printed)
        .results()
        .map(step -> new Result(step.group(1), Integer.parseInt(step.group(2))))
        .toList();
  }

  static boolean matches(String shown, String printed) {
    String pattern =
        tidy(shown)
            .map(
                line ->
                    line.equals("...")
                        ? "(?:.*\n)*"
                        : line.endsWith(" ...")
                            ? Pattern.quote(line.substring(0, line.length() - 3)) + ".*\n"
                            : Pattern.quote(line) + "\n")
            .collect(joining());
    return tidy(printed).map(line -> line + "\n").collect(joining()).matches(pattern);
  }

  private static Stream<String> tidy(String text) {
    return text.lines().map(line -> line.replaceAll("[ \t]+", " ").stripTrailing());
  }
}
