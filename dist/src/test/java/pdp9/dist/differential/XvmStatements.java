package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;

/** Adds what only MACRO XVM has to a valid MACRO-15 program. */
final class XvmStatements {
  private final Scope scope;
  private final Dice dice;

  private XvmStatements(Scope scope) {
    this.scope = scope;
    this.dice = scope.dice;
  }

  static void mixInto(ProgramGenerator program) {
    XvmStatements statements = new XvmStatements(program.scope());
    List<String> lines = program.lines();
    for (int count = 1 + program.seams().size() / 15; count > 0; count--) {
      // Joined to the line that is there, so that every seam stays between statements.
      int seam = statements.dice.pick(program.seams());
      lines.set(seam, String.join("\n", statements.some()) + "\n" + lines.get(seam));
    }
  }

  private List<String> some() {
    return switch (dice.between(scope.output.isLinked() ? 0 : 2, 5)) {
      case 0 -> List.of("\t.CBD " + block() + "," + value(), label() + "\t.CBDR " + value());
      case 1 -> commonWords();
      case 2 -> nestedJoin();
      case 3 -> identification();
      case 4 -> List.of(label() + "\t" + dice.word("OAC SLK OAC!1 SLK+2"));
      default -> List.of(label() + "\t" + call());
    };
  }

  private List<String> commonWords() {
    List<String> lines = new ArrayList<>();
    lines.add("\t.CBS " + block() + (dice.percent(70) ? comma() + value() : ""));
    for (int count = dice.below(4); count > 0; count--) {
      lines.add("\t.CBC " + dice.below(8) + comma() + dice.pick(List.of("", "", "-")) + value());
    }
    lines.add("\t.CBE");
    return lines;
  }

  private List<String> nestedJoin() {
    String outer = scope.newSymbol(4);
    String inner = scope.newSymbol(4);
    String stem = scope.newSymbol(4);
    String joined = dice.percent(50) ? "B@2" : stem + "@B";
    return List.of(
        "\t.DEFIN " + outer + ",A",
        "\t.DEFIN " + inner + ",B",
        joined + "\t5",
        "\t.ENDM",
        "\t" + inner + " " + (joined.startsWith("B") ? "A" : "2"),
        "\t.ENDM",
        "\t" + outer + " " + stem,
        "\t.DSA " + stem + "2");
  }

  private List<String> identification() {
    String call =
        dice.percent(50)
            ? "<\t.TITLE ONE >,<001>"
            : "<\t.ASCII \"TWO >,<00" + dice.below(8) + "\"<15>>";
    return List.of("\t.SYSID " + call, "\t" + dice.word("%XVM %VERSN %RELES"));
  }

  private String call() {
    String place = dice.percent(80) ? dice.pick(scope.labels) : "";
    return switch (dice.below(5)) {
      case 0 -> dice.word(".XVMON .XVMOFF .MTRAN");
      case 1 -> dice.word(".GET .PUT") + " " + value() + "," + place;
      case 2 -> ".SETUP " + value() + "," + dice.pick(scope.instructions) + "," + place;
      case 3 -> ".TIMER " + value() + "," + place;
      default -> dice.word(".SEEK .ENTER .DLETE .WAITR") + " " + value() + "," + place;
    };
  }

  private String label() {
    return dice.percent(30) ? scope.newSymbol() : "";
  }

  private String block() {
    return dice.word("BLOCK1 B2 .XX LONGBLOCK");
  }

  private String comma() {
    return dice.percent(70) ? "," : " ";
  }

  private String value() {
    return dice.percent(25) ? dice.pick(scope.late) : "" + dice.below(8) + dice.below(8);
  }
}
