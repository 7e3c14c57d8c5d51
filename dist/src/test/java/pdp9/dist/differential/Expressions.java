package pdp9.dist.differential;

import java.util.List;

/** Valid expressions, by the range that their values must keep to. */
final class Expressions {
  private final Scope scope;
  private final Dice dice;

  Expressions(Scope scope) {
    this.scope = scope;
    this.dice = scope.dice;
  }

  String number() {
    int value =
        switch (dice.below(6)) {
          case 0 -> dice.below(01000000);
          case 1 -> dice.pick(List.of(0, 1, 0377777, 0400000, 0777777, 017777, 020000, 010000));
          case 2 -> dice.below(010000);
          default -> dice.below(020);
        };
    return (dice.percent(4) ? "0" : "") + scope.number(value);
  }

  /** A value of 0-77 that is known in pass 1. */
  String small() {
    if (!scope.valueDummies.isEmpty() && dice.percent(60)) {
      return dice.pick(scope.valueDummies);
    }
    return dice.percent(35)
        ? symbol(scope.small)
        : scope.number(dice.below(dice.percent(60) ? 010 : 0100));
  }

  /** Any absolute value that is known in pass 1. */
  String absolute() {
    StringBuilder text = new StringBuilder(dice.percent(15) ? dice.word("- - +") : "");
    boolean difference = text.isEmpty() && scope.labelsBehind.size() > 1 && dice.percent(12);
    text.append(
        difference
            ? dice.word(symbol(scope.labelsBehind) + " .") + "-" + symbol(scope.labelsBehind)
            : term());
    for (int more = dice.percent(45) ? 0 : dice.between(1, 3); more > 0; more--) {
      text.append(dice.letter("++--*/&!\\")).append(term());
    }
    return text.toString();
  }

  private String term() {
    return switch (dice.below(5)) {
      case 0 -> symbol(scope.wide);
      case 1 -> small();
      default -> number();
    };
  }

  /** A symbol that stands for a place in the program. */
  String place() {
    if (!scope.addressDummies.isEmpty() && dice.percent(60)) {
      return dice.pick(scope.addressDummies);
    }
    int choice = dice.below(10);
    if (choice < 2 && !scope.variables.isEmpty()) {
      return variable();
    }
    if (choice == 2 && !scope.aliases.isEmpty()) {
      return symbol(scope.aliases);
    }
    return choice == 3 ? "." : symbol(scope.labels);
  }

  private String variable() {
    String name = dice.pick(scope.variables);
    int at = dice.percent(70) ? name.length() : dice.below(name.length() + 1);
    return dice.percent(50) ? name : name.substring(0, at) + "#" + name.substring(at);
  }

  /** A place in the program, or one near it. */
  String nearPlace() {
    return switch (dice.below(12)) {
      case 0, 1 -> place() + "+" + small();
      case 2 -> small() + "+" + place();
      case 3 -> place() + "+" + scope.number(dice.between(3, 7)) + "-" + dice.below(4);
      case 4 -> place() + "+" + symbol(scope.late);
      case 5 ->
          place()
              + "-"
              + place()
              + "+"
              + place()
              + "+"
              + scope.number(0)
              + "&"
              + scope.number(077777);
      default -> place();
    };
  }

  /** The address field of a memory reference instruction. */
  String address() {
    int choice = dice.below(20);
    if (choice < 5 && scope.literalsAllowed) {
      return literal();
    }
    if (choice == 5 && !scope.externals.isEmpty()) {
      return symbol(scope.externals);
    }
    if (choice == 6) {
      return inFrame(absolute() + "&" + scope.number(07777));
    }
    if (choice == 7) {
      return inFrame(dice.percent(50) ? small() : symbol(scope.late));
    }
    if (choice == 8 && scope.addressDummies.isEmpty()) {
      return dice.percent(70) ? place() + ",X" : inFrame(small()) + dice.word(",X ,X +X");
    }
    return simpleAddress();
  }

  private String simpleAddress() {
    String address = nearPlace();
    return address.contains("&") ? place() : address;
  }

  private String inFrame(String offset) {
    return scope.frame == 0 ? offset : offset + "+" + scope.number(scope.frame);
  }

  String literal() {
    String inside =
        switch (dice.below(10)) {
          case 0, 1, 2 -> (dice.percent(25) ? "-" : "") + dice.below(4);
          case 3 -> absolute();
          case 4, 5 -> simpleAddress();
          case 6 -> memoryOperation() + dice.letter("  \t") + simpleAddress();
          case 7 -> dice.percent(50) ? operate() : dice.word(Instructions.MEMORY);
          case 8 -> symbol(scope.late);
          default ->
              scope.externals.isEmpty()
                  ? small()
                  : dice.pick(List.of("", "JMS* ")) + symbol(scope.externals);
        };
    return "(" + inside.replaceFirst("^#", "") + (dice.percent(50) ? ")" : "");
  }

  String memoryOperation() {
    return dice.word(Instructions.MEMORY) + (dice.percent(25) ? "*" : "");
  }

  String operate() {
    StringBuilder text = new StringBuilder(dice.word(Instructions.OPERATE));
    while (text.length() < 12 && dice.percent(35)) {
      text.append('!').append(dice.word(Instructions.OPERATE));
    }
    return text.toString();
  }

  /** A whole word of data, which may be relocatable and may look ahead. */
  String data() {
    return switch (dice.below(10)) {
      case 0 -> nearPlace();
      case 1 -> place() + dice.letter("+-!") + number();
      case 2 -> number() + dice.letter("+-") + place();
      case 3 ->
          place() + "-" + place() + (dice.percent(50) ? "" : "/2*" + scope.number(01000) + "+2");
      case 4 -> symbol(scope.late) + dice.letter("+-*/&!\\") + term();
      case 5 -> dice.percent(50) ? "-" + place() : dice.word(Instructions.MEMORY) + "+" + place();
      default -> absolute();
    };
  }

  String symbol(List<String> symbols) {
    return scope.spelled(dice.pick(symbols));
  }
}
