package pdp9.dist;

import static java.util.stream.Collectors.joining;

import java.util.List;
import pdp9.common.cli.Command;
import pdp9.common.cli.Flag;
import pdp9.common.cli.HelpText;

/** A tool's completion for bash: subcommands, options and their choices, and otherwise files. */
final class BashCompletion {
  private static final String SCRIPT =
      """
      # Bash completion for @TOOL@.
      _@TOOL@() {
        local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
        local options choices=
        case ${COMP_WORDS[1]} in
      @CASES@  esac
        [[ $COMP_CWORD != 1 ]] || choices='@COMMANDS@'
        [[ $word != -* ]] || choices=$options
        COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }
      complete -o default -F _@TOOL@ @TOOL@
      """;

  private BashCompletion() {}

  static String of(Command tool) {
    List<Command> commands = tool.subcommands();
    String cases =
        commands.stream()
            .map(command -> branch(command.usage().name(), command))
            .collect(joining());
    return SCRIPT
        .replace("@TOOL@", tool.usage().name())
        .replace("@COMMANDS@", commands.stream().map(c -> c.usage().name()).collect(joining(" ")))
        .replace("@CASES@", cases + branch("*", tool));
  }

  private static String branch(String pattern, Command command) {
    List<Flag> flags = HelpText.flagsOf(command);
    StringBuilder branch = new StringBuilder("    " + pattern + ")\n      options='");
    branch.append(flags.stream().map(flag -> "--" + flag.name()).collect(joining(" ")));
    branch.append("'\n");
    for (Flag flag : flags) {
      if (!flag.choices().isEmpty()) {
        String letter = flag.letter().isEmpty() ? "" : " || $previous == -" + flag.letter();
        branch.append("      [[ $previous == --").append(flag.name()).append(letter);
        branch.append(" ]] && choices='").append(String.join(" ", flag.choices())).append("'\n");
      }
    }
    return branch.append("      ;;\n").toString();
  }
}
