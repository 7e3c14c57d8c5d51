package pdp9.dist;

import static java.util.stream.Collectors.joining;

import java.util.List;
import pdp9.common.cli.Command;
import pdp9.common.cli.Flag;
import pdp9.common.cli.HelpText;

/** A tool's completion for bash: subcommands, actions, options, choices, and files on images. */
final class BashCompletion {
  private static final String SCRIPT =
      """
      # Bash completion for @TOOL@.
      _@TOOL@() {
        local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
        local options choice choices=
        _@TOOL@_on_image && return
        case ${COMP_WORDS[1]} in
      @CASES@  esac
        [[ $COMP_CWORD != 1 ]] || choices='@COMMANDS@'
        [[ $word != -* ]] || choices=$options
        COMPREPLY=()
        for choice in $choices; do
          [[ $choice != "$word"* ]] || COMPREPLY+=("$choice")
        done
      }

      # Offers the files on an image, if the word is IMAGE:NAME.
      _@TOOL@_on_image() {
        local at=$COMP_CWORD line=${COMP_LINE-} pip9=pip9 whole image start kept name
        # Bash cuts a word at each colon, and replaces only the last piece.
        whole=${COMP_WORDS[at]}
        line=${line:0:${COMP_POINT-0}}
        while [[ $at -gt 1 && ${COMP_WORDS[at - 1]} != = && $line == *"${COMP_WORDS[at - 1]}$whole" ]]; do
          whole=${COMP_WORDS[--at]}$whole
        done
        [[ $whole == *?:* ]] || return
        whole=${whole#[\\'\\"]}
        image=${whole%:*}
        [[ $at != "$COMP_CWORD" ]] || kept=$image:
        image=${image//\\\\/}
        [[ $image != \\~/* ]] || image=$HOME/${image#*/}
        [[ -f ${image%%:*} ]] || return
        start=$(printf %s "${whole##*:}" | LC_ALL=C tr '[:lower:]' '[:upper:]')
        [[ ${COMP_WORDS[0]} != */* ]] || pip9=${COMP_WORDS[0]%/*}/pip9
        COMPREPLY=()
        # A name on a tape may hold any punctuation, so it is quoted and never expanded.
        while IFS= read -r name; do
          [[ $name != "$start"* ]] || COMPREPLY+=("${kept-}$(printf %q "$name")")
        done < <("$pip9" list --json -- "$image" 2>/dev/null |
          sed -n '/^ *"file": "/{s///;s/",*$//;s/\\\\\\(.\\)/\\1/g;p;}')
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
    String actions = String.join(" ", actionsOf(command));
    if (!actions.isEmpty()) {
      branch.append("      [[ $COMP_CWORD != 2 ]] || choices='").append(actions).append("'\n");
    }
    for (Flag flag : flags) {
      if (!flag.choices().isEmpty()) {
        String letter = flag.letter().isEmpty() ? "" : " || $previous == -" + flag.letter();
        branch.append("      [[ $previous == --").append(flag.name()).append(letter);
        branch.append(" ]] && choices='").append(String.join(" ", flag.choices())).append("'\n");
      }
    }
    return branch.append("      ;;\n").toString();
  }

  /** The words in lower case that the command's forms start with, as pip9 library's do. */
  private static List<String> actionsOf(Command command) {
    return command.usage().forms().stream()
        .map(form -> form.split(" ", 2)[0])
        .filter(word -> word.matches("[a-z]+"))
        .distinct()
        .toList();
  }
}
