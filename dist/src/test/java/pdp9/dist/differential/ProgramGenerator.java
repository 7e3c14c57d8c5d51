package pdp9.dist.differential;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Makes a valid MACRO-15 program from a seed, with the features of the language mixed at random.
 */
final class ProgramGenerator {
  static final int MOST_STEPS = 90;

  private static final int COLUMNS = 72;

  private final Dice dice;
  private final Scope scope;
  private final Expressions expressions;
  private final Statements statements;
  private final Macros macros;
  private final List<String> lines = new ArrayList<>();
  private final Deque<String> labelsAhead = new ArrayDeque<>();

  /** The places between lines where any statement may be put in. */
  private final List<Integer> seams = new ArrayList<>();

  private ProgramGenerator(Dice dice) {
    this.dice = dice;
    int kind = dice.below(20);
    scope =
        new Scope(
            dice,
            kind < 13
                ? Output.RELOCATABLE
                : kind < 15 ? Output.LOCATED : kind < 18 ? Output.ABS : Output.FULL);
    expressions = new Expressions(scope);
    statements = new Statements(scope);
    macros = new Macros(scope);
  }

  /** In one file. */
  static String program(long seed) {
    return String.join("\n", generate(new Dice(seed), MOST_STEPS).lines) + "\n";
  }

  /** One program in ten is cut into two files at {@code .EOT}. */
  String text() {
    List<String> all = new ArrayList<>(lines);
    if (dice.percent(10)) {
      all.addAll(dice.pick(seams), List.of("\t.EOT", ProgramFiles.BREAK));
    }
    return String.join("\n", all) + "\n";
  }

  /** Tries until no line is too long for a Teletype. */
  static ProgramGenerator generate(Dice dice, int mostSteps) {
    while (true) {
      ProgramGenerator generator = new ProgramGenerator(dice);
      generator.opening();
      for (int steps = dice.between(mostSteps / 4, mostSteps); steps > 0; steps--) {
        generator.seams.add(generator.lines.size());
        generator.step();
      }
      generator.closing();
      if (String.join("\n", generator.lines).lines().allMatch(line -> line.length() <= COLUMNS)) {
        return generator;
      }
    }
  }

  List<String> lines() {
    return lines;
  }

  List<Integer> seams() {
    return seams;
  }

  Scope scope() {
    return scope;
  }

  private void opening() {
    if (dice.percent(50)) {
      lines.add(
          "\t.TITLE " + dice.word("TEST A.B 1968") + (dice.percent(50) ? " OF THE ASSEMBLER" : ""));
    }
    if (dice.percent(30)) {
      lines.add(statements.comment());
    }
    boolean pages = dice.percent(25);
    if (!scope.output.isLinked()) {
      String option = scope.output == Output.ABS && dice.percent(60) ? " NLD" : "";
      lines.add("\t." + scope.output + (pages ? "P" : "") + option);
    }
    if (scope.output != Output.RELOCATABLE) {
      int frameSize = pages && !scope.output.isLinked() ? 010000 : 020000;
      scope.frame = dice.percent(60) ? 0 : dice.below(0100000 / frameSize) * frameSize;
      lines.add("\t.LOC " + scope.number(scope.frame + dice.between(020, 02000)));
    }
    nameSymbols();
    for (int count = 0; count < 2; count++) {
      assign(scope.small, scope.number(dice.below(0100)));
      assign(scope.wide, expressions.number());
    }
    assign(scope.instructions, scope.number(0700000 + dice.below(010000)));
  }

  private void nameSymbols() {
    for (int count = dice.between(3, 14); count > 0; count--) {
      scope.labels.add(scope.newSymbol());
    }
    labelsAhead.addAll(scope.labels);
    scope.late.addAll(List.of(scope.newSymbol(), scope.newSymbol()));
    // Hardware read-in allows literals or variables, but not both.
    scope.literalsAllowed = scope.output != Output.FULL || dice.percent(50);
    if (scope.output != Output.FULL || !scope.literalsAllowed) {
      for (int count = dice.below(5); count > 0; count--) {
        scope.variables.add(scope.newSymbol());
      }
    }
    if (scope.output.isLinked()) {
      for (int count = dice.below(5); count > 0; count--) {
        scope.externals.add(scope.newSymbol());
      }
      for (String external : scope.externals) {
        lines.add(
            "\t.GLOBL"
                + statements.gap()
                + external
                + (dice.percent(50) ? "," + dice.pick(scope.labels) : ""));
      }
    }
  }

  private void assign(List<String> kind, String value) {
    String name = kind.size() > 1 && dice.percent(40) ? dice.pick(kind) : scope.newSymbol();
    lines.add(scope.spelled(name) + "=" + value + remark());
    if (!kind.contains(name)) {
      kind.add(name);
    }
  }

  private void step() {
    switch (dice.below(32)) {
      case 0 -> assign(scope.small, expressions.absolute() + "&" + scope.number(077));
      case 1 -> assign(scope.wide, expressions.absolute());
      case 2 -> assignOther();
      case 3, 4 -> labelled(statements.text());
      case 5, 6 -> labelled(statements.systemMacro());
      case 7, 8 -> lines.addAll(macros.definition());
      case 9, 10, 11, 12 -> labelled(macros.any() ? macros.call() : statements.word());
      case 13, 14 -> conditional(1);
      case 15 -> repeat();
      case 16 -> moveLocationCounter();
      case 17 -> {
        scope.decimal = !scope.decimal && dice.percent(70);
        lines.add(scope.decimal ? "\t.DEC" : "\t.OCT");
      }
      case 18 -> labelled(expressions.operate() + ";" + statements.gap() + statements.word());
      case 19, 20 -> layout();
      case 21, 22 -> rareStep();
      case 23 -> lines.add(Idioms.any(scope));
      default -> labelled(statements.word());
    }
  }

  private void assignOther() {
    if (dice.percent(50) || scope.labelsBehind.isEmpty()) {
      assign(
          scope.instructions,
          dice.percent(50) ? expressions.operate() : "IOT " + expressions.small());
    } else {
      assign(
          scope.aliases,
          dice.word(". " + expressions.symbol(scope.labelsBehind)) + "+" + expressions.small());
    }
  }

  private void labelled(String statement) {
    String label = "";
    if (!labelsAhead.isEmpty() && dice.percent(25)) {
      label = nextLabel();
    }
    String line = label + statements.gap() + statement;
    // V7A can read a comment after a macro call as arguments, where these characters have meanings.
    String remark = remark().replaceAll("[<$,]", "");
    if (statement.matches("\\.(ASCII|SIXBT).*")) {
      // After text a semicolon is one more delimiter.
      remark = remark.replaceFirst("^;", " ");
    }
    lines.add(macros.takesCommentAsArgument(statement) ? line : line + remark);
  }

  private String nextLabel() {
    scope.labelsBehind.add(labelsAhead.peek());
    return scope.spelled(labelsAhead.pop());
  }

  private String remark() {
    return dice.percent(15)
        ? dice.pick(List.of("\t", " ", "\t\t", ";")) + statements.comment()
        : "";
  }

  /**
   * In lines that it skips, V7A takes a semicolon in text or brackets for the end of a statement.
   */
  private void conditional(int depth) {
    lines.add("\t" + statements.condition());
    for (int count = dice.between(1, 3); count > 0; count--) {
      switch (dice.below(8)) {
        case 0 -> {
          if (depth < 4) {
            conditional(depth + 1);
          }
        }
        case 1 -> {
          String call = macros.any() ? macros.call() : ";";
          lines.add("\t" + (call.contains(";") ? statements.systemMacro() : call));
        }
        case 2 -> lines.add(dice.pick(scope.wide) + "=" + expressions.absolute());
        case 3 -> {
          String label = scope.newSymbol();
          lines.addAll(
              List.of("\tJMP " + label, label + "\t" + statements.text().replace(";", ":")));
        }
        default -> lines.add("\t" + statements.word() + remark());
      }
    }
    lines.add("\t.ENDC" + remark());
  }

  private void repeat() {
    String count =
        dice.percent(15) ? expressions.symbol(scope.small) : scope.number(dice.below(12));
    String step =
        count.equals("0") || dice.percent(50)
            ? ""
            : "," + (dice.percent(30) ? "-" : "") + expressions.small();
    // A symbol may be zero, and a count of zero with an increment is a mistake.
    String operands = Character.isDigit(count.charAt(0)) ? count + step : count;
    lines.add("\t.REPT" + statements.gap() + operands + remark());
    labelled(statements.word());
  }

  private void moveLocationCounter() {
    if (scope.output == Output.FULL) {
      return;
    }
    switch (dice.below(4)) {
      case 0 -> lines.add("\t.LOC .+" + expressions.small());
      case 1 -> {
        // Goes back to fill in a word that was left free.
        String hole = scope.newSymbol();
        lines.addAll(
            List.of(
                hole + "\t.BLOCK 2",
                "\t" + statements.word(),
                "\t.LOC " + hole,
                "\t" + statements.word()));
        lines.add("\t.LOC " + hole + "+3");
      }
      default ->
          labelled(
              ".BLOCK" + statements.gap() + expressions.small() + (dice.percent(30) ? "+2" : ""));
    }
  }

  private void layout() {
    switch (dice.below(8)) {
      case 0 -> lines.add("");
      case 1 -> lines.add("\t.EJECT");
      case 2 -> lines.add("\t.TITLE PART " + dice.below(10));
      case 3 -> lines.add("\t\t" + expressions.place());
      case 4 ->
          lines.add(labelsAhead.size() > 1 ? nextLabel() + ";" + nextLabel() : scope.newSymbol());
      case 5 -> lines.add(scope.newSymbol() + "\t" + statements.comment());
      default -> lines.add((dice.percent(50) ? "\t" : "") + statements.comment());
    }
  }

  private void rareStep() {
    boolean linked = scope.output.isLinked();
    switch (dice.below(13)) {
      case 0 -> lines.addAll(macros.nestedDefinition());
      case 1 -> lines.addAll(macros.recursion());
      case 2 -> lines.addAll(macros.joinedLabels());
      case 3 ->
          lines.add(linked ? "\t.IODEV " + dice.between(1, 7) + ",-" + dice.between(1, 7) : "");
      case 4 ->
          lines.add(
              linked ? "\t.GLOBL " + dice.pick(scope.labels) + "," + dice.pick(scope.labels) : "");
      case 5 -> lines.add(scope.literalsAllowed ? "\t.LTORG" : "");
      case 6 -> lines.addAll(List.of("\t.NOLST", "\t" + expressions.number(), "\t.LST"));
      case 7 ->
          lines.add(scope.output == Output.RELOCATABLE ? "\t" + dice.word(".EBREL .DBREL") : "");
      case 8 ->
          lines.add(
              linked
                  ? scope.newSymbol() + "\t.CBD " + scope.newSymbol() + "," + dice.between(1, 7)
                  : "");
      case 9 -> instructionAsLabel();
      case 10 ->
          lines.add(
              dice.word(Instructions.PLAIN) + "=" + scope.number(0700000 + dice.below(010000)));
      case 11 ->
          lines.add(
              scope.newSymbol()
                  + "="
                  + dice.below(8)
                  + ";"
                  + scope.newSymbol()
                  + "=1; "
                  + statements.word());
      default -> {
        String local = scope.newSymbol();
        lines.addAll(
            List.of("\t.LOCAL", local + "\t" + expressions.number(), "\tJMP " + local, "\t.NDLOC"));
      }
    }
  }

  private void instructionAsLabel() {
    String name = dice.word(Instructions.MEMORY);
    if (lines.stream().noneMatch(line -> line.startsWith(name + "\t"))) {
      lines.addAll(List.of(name + "\t" + name + " " + name, "\t.DSA " + name));
    }
  }

  private void closing() {
    while (!labelsAhead.isEmpty()) {
      String statement = statements.word();
      lines.add(nextLabel() + "\t" + statement);
    }
    for (String variable : scope.variables) {
      lines.add("\tDAC " + variable + "#");
    }
    for (String symbol : scope.late) {
      lines.add(symbol + "=" + scope.number(dice.below(dice.percent(50) ? 4 : 0100)));
    }
    String start = expressions.symbol(scope.labels) + (dice.percent(20) ? "+1" : "");
    lines.add("\t.END" + (dice.percent(75) ? statements.gap() + start : ""));
  }
}
