package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes the slips of a typist in a source: one as a rule, and at most three. */
final class Mutator {
  /** What divides fields, statements, comments, literals and arguments comes most often. */
  private static final String CHARACTERS =
      "    \t\t\t\t////;;;;((()))<<>>,,,+-**&!\\==##@$?..%'\":0189AX";

  private static final String VOCABULARY =
      ".ABS .ABSP .ASCII .BLOCK .CBD .DBREL .DEC .DEFIN .DSA .EBREL .EJECT .END .ENDC .ENDM .EOT"
          + " .ETC .FULL .FULLP .GLOBL .IFDEF .IFUND .IFZER .IFNEG .IODEV .LOC .LOCAL .LST .LTORG"
          + " .NDLOC .OCT .REPT .SIXBT .SIZE .TITLE .EXIT .WAIT NLD LAC JMP* CAL LAW AAC CLA LRS X"
          + " . 0 10 777777";

  private static final Pattern TOKEN = Pattern.compile("[A-Z0-9.%#]+");
  private static final Pattern COMMENT = Pattern.compile("(^|[ \t;])/");

  /** V7A reads no more of a line. */
  private static final int LONGEST_LINE = 80;

  private final Dice dice;
  private final List<String> lines;

  private Mutator(Dice dice, String source) {
    this.dice = dice;
    this.lines = new ArrayList<>(List.of(source.split("\n")));
  }

  /** A source that is not the one given. */
  static String mutant(String source, Dice dice) {
    while (true) {
      Mutator mutator = new Mutator(dice, source);
      for (int count = dice.percent(80) ? 1 : dice.between(2, 3); count > 0; count--) {
        mutator.mutate();
      }
      String mutant = String.join("\n", mutator.lines) + "\n";
      if (!mutant.equals(source)) {
        return mutant;
      }
    }
  }

  private void mutate() {
    int index = statementLine();
    String line = lines.get(index);
    int kind = dice.below(100);
    if (kind < 92) {
      String changed = kind < 72 ? changeCharacter(line) : changeToken(line);
      lines.set(index, changed.length() <= LONGEST_LINE ? changed : line);
    } else {
      changeLine(index);
    }
  }

  /** A slip in a comment seldom matters, so lines of comment are mostly passed over. */
  private int statementLine() {
    while (true) {
      int index = dice.below(lines.size());
      String line = lines.get(index);
      if (!line.equals(ProgramFiles.BREAK) && (code(line).length() > 1 || dice.percent(5))) {
        return index;
      }
    }
  }

  /** The line up to the first character of its comment. */
  static String code(String line) {
    var comment = COMMENT.matcher(line);
    return comment.find() ? line.substring(0, comment.end()) : line;
  }

  private String changeCharacter(String line) {
    int length = code(line).length();
    int at = dice.below(length + 1);
    // Most places are inside a name, where a slip only makes an undefined symbol.
    for (int tries = 0; tries < 3 && isInsideName(line, at); tries++) {
      at = dice.below(length + 1);
    }
    String added = String.valueOf(dice.letter(CHARACTERS));
    int next = Math.min(at + 1, line.length());
    return switch (dice.below(4)) {
      case 0 -> line.substring(0, at) + line.substring(next);
      case 1 -> line.substring(0, at) + added + line.substring(next);
      default -> line.substring(0, at) + added + line.substring(at);
    };
  }

  private static boolean isInsideName(String line, int at) {
    return at > 0 && at < line.length() && TOKEN.matcher(line.substring(at - 1, at + 1)).matches();
  }

  private String changeToken(String line) {
    List<MatchResult> tokens = TOKEN.matcher(code(line)).results().toList();
    if (tokens.isEmpty()) {
      return line + otherToken();
    }
    MatchResult token = dice.pick(tokens);
    String text =
        switch (dice.below(5)) {
          case 0 -> "";
          case 1 -> token.group() + dice.letter(CHARACTERS) + otherToken();
          case 2 -> otherToken() + dice.letter(CHARACTERS) + token.group();
          default -> otherToken();
        };
    return line.substring(0, token.start()) + text + line.substring(token.end());
  }

  private String otherToken() {
    List<MatchResult> tokens = TOKEN.matcher(code(lines.get(statementLine()))).results().toList();
    return tokens.isEmpty() || dice.percent(50) ? dice.word(VOCABULARY) : dice.pick(tokens).group();
  }

  private void changeLine(int index) {
    String line = lines.get(index);
    String next = index + 1 < lines.size() ? lines.get(index + 1) : ProgramFiles.BREAK;
    switch (dice.below(4)) {
      case 0 -> lines.set(index, "");
      case 1 -> lines.add(statementLine(), line);
      case 2 -> {
        lines.set(index, "");
        lines.add(statementLine(), line);
      }
      default -> {
        if (!next.equals(ProgramFiles.BREAK) && line.length() + next.length() < LONGEST_LINE) {
          lines.set(index, line + ";" + lines.remove(index + 1));
        }
      }
    }
  }
}
