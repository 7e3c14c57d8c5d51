package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;

/** Macro definitions, and calls whose arguments suit the uses that the body makes of them. */
final class Macros {
  private enum Kind {
    ADDRESS,
    VALUE,
    OPERATION,
    STATEMENT,
    TEXT,
    /** The end of an instruction's name, joined on with {@code @}. */
    SUFFIX,
    /** May be left out. */
    OPTIONAL,
    CREATED
  }

  private record Macro(String name, List<Kind> dummies, int depth) {}

  private static final int DEEPEST_CALL = 3;

  private final Scope scope;
  private final Dice dice;
  private final Statements statements;
  private final Expressions expressions;
  private final List<Macro> defined = new ArrayList<>();

  /** Macros that other macros call keep their definitions, or those calls would no longer suit. */
  private final List<String> called = new ArrayList<>();

  Macros(Scope scope) {
    this.scope = scope;
    this.dice = scope.dice;
    this.statements = new Statements(scope);
    this.expressions = new Expressions(scope);
  }

  boolean any() {
    return !defined.isEmpty();
  }

  /** Whether this is a call with no arguments of a macro that has dummies. */
  boolean takesCommentAsArgument(String statement) {
    return defined.stream()
        .anyMatch(macro -> macro.name().equals(statement) && !macro.dummies().isEmpty());
  }

  /** Defines a macro, or defines one again. */
  List<String> definition() {
    String name = scope.newSymbol();
    if (any() && dice.percent(25)) {
      Macro old = dice.pick(defined);
      if (!called.contains(old.name())) {
        defined.remove(old);
        name = old.name();
      }
    }
    List<Kind> kinds = new ArrayList<>();
    List<String> dummies = new ArrayList<>();
    for (int count = dice.below(5); count > 0; count--) {
      kinds.add(
          dice.percent(40) ? Kind.values()[dice.below(2)] : dice.pick(List.of(Kind.values())));
      dummies.add(scope.newSymbol(dice.between(2, 4)));
    }
    List<String> lines = heading(name, kinds, dummies);
    int depth = body(kinds, dummies, lines);
    lines.add("\t.ENDM");
    defined.add(new Macro(name, kinds, depth));
    return lines;
  }

  private List<String> heading(String name, List<Kind> kinds, List<String> dummies) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder("\t.DEFIN" + statements.gap() + name);
    for (int i = 0; i < dummies.size(); i++) {
      if (i > 0 && dice.percent(15)) {
        lines.add(line.toString());
        line = new StringBuilder("\t.ETC" + statements.gap());
      } else {
        line.append(',');
      }
      line.append(kinds.get(i) == Kind.CREATED ? "?" : "").append(dummies.get(i));
    }
    lines.add(line + (dice.percent(20) ? "\t" + statements.comment() : ""));
    return lines;
  }

  /** Returns how many levels of call the macro needs. */
  private int body(List<Kind> kinds, List<String> dummies, List<String> lines) {
    // The radix of a call is not known here, and octal digits are valid in both.
    boolean decimal = scope.decimal;
    scope.decimal = false;
    for (int i = 0; i < kinds.size(); i++) {
      if (kinds.get(i) == Kind.ADDRESS) {
        scope.addressDummies.add(dummies.get(i));
      } else if (kinds.get(i) == Kind.VALUE) {
        scope.valueDummies.add(dummies.get(i));
      }
    }
    if (decimal || scope.frame != 0 || dice.percent(60)) {
      lines.add("\t.OCT");
    }
    for (int i = 0; i < kinds.size(); i++) {
      lines.addAll(use(kinds.get(i), dummies.get(i)));
    }
    int depth = 1;
    for (int count = dice.below(4); count > 0; count--) {
      depth = Math.max(depth, 1 + bodyStatement(lines));
    }
    if (dice.percent(15)) {
      lines.addAll(List.of("\t.DEC", "\t" + dice.below(1000)));
    }
    scope.addressDummies.clear();
    scope.valueDummies.clear();
    scope.decimal = decimal;
    return depth;
  }

  private List<String> use(Kind kind, String dummy) {
    return switch (kind) {
      case ADDRESS -> List.of("\t" + expressions.memoryOperation() + " " + dummy);
      case VALUE -> List.of("\t" + dummy + dice.letter("+-*/&!\\") + expressions.number());
      case OPERATION ->
          List.of("\t" + dummy + dice.pick(List.of(" ", "* ", "\t")) + expressions.place());
      case STATEMENT -> List.of("\t" + dummy);
      case TEXT ->
          List.of("\t" + dice.word(".ASCII .SIXBT") + " '" + dice.word("= 1+ - (") + dummy + "'");
      case SUFFIX -> List.of("\tR@" + dummy);
      case OPTIONAL ->
          List.of("\t" + dice.word("LAC 1 JMP") + (dice.percent(50) ? " " : "+0@") + dummy);
      case CREATED ->
          dice.percent(50)
              ? List.of("\tJMP " + dummy, "\t" + statements.word(), dummy + "=.")
              : List.of(dummy + "\t" + statements.word(), "\tJMP " + dummy);
    };
  }

  /** Returns how many levels of call the statement needs. */
  private int bodyStatement(List<String> lines) {
    switch (dice.below(10)) {
      case 0 ->
          lines.addAll(List.of("\t" + statements.condition(), "\t" + statements.word(), "\t.ENDC"));
      case 1, 2 -> {
        Macro inner = any() ? dice.pick(defined) : null;
        if (inner != null && inner.depth() < DEEPEST_CALL) {
          called.add(inner.name());
          lines.add("\t" + call(inner, false));
          return inner.depth();
        }
      }
      case 3 -> {
        lines.add("\t" + statements.systemMacro());
        return 1;
      }
      case 4 ->
          lines.addAll(
              List.of(
                  "\t.REPT " + dice.between(1, 3) + "," + dice.below(3),
                  "\t" + expressions.absolute()));
      case 5 ->
          lines.add(
              dice.percent(50)
                  ? statements.comment()
                  : "\t" + expressions.operate() + "; " + statements.word());
      default ->
          lines.add(
              "\t" + statements.word() + (dice.percent(20) ? "\t" + statements.comment() : ""));
    }
    return 0;
  }

  /** A call, which takes two lines when its arguments are continued. */
  String call() {
    return call(dice.pick(defined), true);
  }

  private String call(Macro macro, boolean outermost) {
    List<String> arguments = new ArrayList<>();
    // The body may set either radix, and octal digits are valid in both.
    boolean decimal = scope.decimal;
    scope.decimal = false;
    for (Kind kind : macro.dummies()) {
      arguments.add(argument(kind));
    }
    scope.decimal = decimal;
    if (dice.percent(8)) {
      arguments.add("EXTRA");
    }
    while (!arguments.isEmpty() && arguments.get(arguments.size() - 1).isEmpty()) {
      arguments.remove(arguments.size() - 1);
    }
    if (outermost && arguments.size() > 1 && dice.percent(15)) {
      int at = dice.between(1, arguments.size() - 1);
      arguments.set(at, "$\n" + arguments.get(at));
    }
    return macro.name()
        + (arguments.isEmpty() ? "" : statements.gap() + String.join(",", arguments));
  }

  private String argument(Kind kind) {
    return switch (kind) {
      case ADDRESS -> dice.percent(15) ? "<" + expressions.place() + ">" : expressions.place();
      case VALUE -> expressions.small();
      case OPERATION -> dice.word(Instructions.MEMORY);
      case STATEMENT ->
          dice.percent(30)
              ? expressions.operate()
              : "<"
                  + (dice.percent(30) ? expressions.operate() + "; " : "")
                  + statements.word()
                  + ">";
      case TEXT ->
          dice.pick(List.of("A", "HELLO", "<A B>", "<1,2>", "<A;B>", "3.14", "A+B", "<<IN>>"));
      case SUFFIX -> dice.word("AL AR TL TR CL CR");
      case OPTIONAL -> scope.frame != 0 || dice.percent(60) ? "" : Integer.toString(dice.below(8));
      case CREATED -> "";
    };
  }

  /** A macro that defines another, a call of it, and then a call of the macro that this made. */
  List<String> nestedDefinition() {
    String outer = scope.newSymbol();
    String inner = scope.newSymbol();
    String name = scope.newSymbol();
    String first = scope.newSymbol();
    String second = scope.newSymbol();
    defined.add(new Macro(inner, List.of(Kind.ADDRESS), 1));
    called.add(inner);
    return List.of(
        "\t.DEFIN " + outer + "," + name + "," + first,
        "\t" + first,
        "\t.DEFIN " + name + "," + second,
        "\t" + expressions.memoryOperation() + " " + second + "+" + first,
        "\t.ENDM",
        "\t.ENDM",
        "\t" + outer + " " + inner + "," + dice.below(8),
        "\t" + inner + " " + expressions.place());
  }

  /** A macro that calls itself until a counter runs out, and a call of it. */
  List<String> recursion() {
    String name = scope.newSymbol();
    String counter = scope.newSymbol();
    String dummy = scope.newSymbol();
    // A body starts in octal.
    boolean decimal = scope.decimal;
    scope.decimal = false;
    List<String> lines =
        List.of(
            counter + "=" + dice.between(1, DEEPEST_CALL),
            "\t.DEFIN " + name + "," + dummy,
            "\t" + dummy + "*" + counter,
            counter + "=" + counter + "-1",
            "\t" + dice.word(".IFPNZ .IFNZR") + " " + counter,
            "\t" + name + " " + dummy + "+" + counter,
            "\t.ENDC",
            "\t.ENDM",
            "\t" + name + " " + expressions.small());
    scope.decimal = decimal;
    return lines;
  }

  /**
   * A macro that makes labels by joining its argument to a stem, with calls and uses of the labels.
   */
  List<String> joinedLabels() {
    String name = scope.newSymbol();
    String dummy = scope.newSymbol(3);
    String stem = scope.newSymbol(3);
    return List.of(
        "\t.DEFIN " + name + "," + dummy,
        stem + "@" + dummy + "@%9\t" + dummy + "@0",
        "\t.ENDM",
        "\tLAC " + stem + "2%9",
        "\t" + name + " 1",
        "\t" + name + " 2",
        "\tDAC " + stem + "1%9");
  }
}
