package pdp9.dist.differential;

import java.util.List;

/** Valid statements that store words, without their label field. */
final class Statements {
  private static final String TEXT =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789     .,;:/'\"!#$%&()*+-=<>?[]\\^_";

  private final Scope scope;
  private final Dice dice;
  private final Expressions expressions;

  Statements(Scope scope) {
    this.scope = scope;
    this.dice = scope.dice;
    this.expressions = new Expressions(scope);
  }

  /** What goes between two fields. */
  String gap() {
    return dice.pick(List.of(" ", " ", " ", "\t", "\t", "   "));
  }

  /** A statement that stores exactly one word. */
  String word() {
    return switch (dice.below(24)) {
      case 0, 1 -> expressions.operate();
      case 2 -> dice.word(Instructions.PLAIN);
      case 3 ->
          dice.word(Instructions.SHIFT) + (dice.percent(50) ? gap() : "+") + expressions.small();
      case 4 ->
          dice.word(Instructions.IMMEDIATE)
              + gap()
              + (scope.frame == 0 && dice.percent(50) ? "-" : "")
              + expressions.small();
      case 5 -> "LAW" + gap() + lawOperand();
      case 6, 7, 8, 9 -> expressions.data();
      case 10 -> ".DSA" + gap() + dsaOperand();
      case 11 -> rareWord();
      default -> memoryReference();
    };
  }

  private String memoryReference() {
    String operation = expressions.memoryOperation();
    String address = expressions.address();
    // CAL cannot be indexed.
    return (address.matches(".*[,+]X") ? operation.replace("CAL", "LAC") : operation)
        + gap()
        + address;
  }

  private String lawOperand() {
    return switch (dice.below(3)) {
      case 0 -> "-" + scope.number(dice.between(1, 010000));
      case 1 -> expressions.small();
      default -> scope.number(dice.below(020000));
    };
  }

  private String dsaOperand() {
    if (!scope.externals.isEmpty() && dice.percent(25)) {
      return expressions.symbol(scope.externals);
    }
    return dice.percent(70) ? expressions.nearPlace() : expressions.absolute();
  }

  private String rareWord() {
    return switch (dice.below(6)) {
      case 0 -> ".SIZE";
      case 1 -> scope.number(dice.below(13) << 14) + gap() + expressions.place();
      case 2 -> scope.literalsAllowed ? expressions.literal() : "0";
      case 3 -> dice.word(Instructions.MEMORY) + (dice.percent(50) ? "" : "*");
      case 4 ->
          scope.externals.isEmpty()
              ? "JMP ."
              : "JMS*" + gap() + expressions.symbol(scope.externals);
      default -> expressions.symbol(scope.instructions);
    };
  }

  String text() {
    boolean ascii = dice.percent(55);
    StringBuilder text = new StringBuilder(ascii ? ".ASCII" : ".SIXBT").append(gap());
    for (int pieces = dice.between(1, 3); pieces > 0; pieces--) {
      if (dice.percent(30)) {
        // V7A takes only a number here, and reads it in octal whatever the radix.
        text.append('<').append(Integer.toOctalString(dice.below(ascii ? 0200 : 0100))).append('>');
        continue;
      }
      char delimiter = dice.letter("'''\"\"/!Z*.#");
      text.append(delimiter);
      for (int length = dice.between(1, 12); length > 0; length--) {
        char c = dice.letter(TEXT);
        text.append(c == delimiter ? '-' : c);
      }
      text.append(delimiter);
    }
    return text.toString();
  }

  /** A call of one of the Monitor's macros. */
  String systemMacro() {
    // These macros read all but their counts in octal.
    boolean decimal = scope.decimal;
    scope.decimal = false;
    String slot = dice.percent(30) ? "-" + dice.between(1, 7) : expressions.small();
    String place = expressions.symbol(scope.labels);
    String count = Integer.toString(dice.between(1, 300));
    String mode = Integer.toString(dice.below(5));
    String call =
        switch (dice.below(16)) {
          case 0 -> ".INIT " + String.join(",", slot, dice.word("0 1"), place);
          case 1, 2 ->
              dice.word(".DLETE .RENAM .FSTAT .SEEK .ENTER .WAITR .RAND")
                  + " "
                  + slot
                  + ","
                  + place;
          case 3, 4 -> dice.word(".CLEAR .CLOSE .WAIT") + " " + slot;
          case 5 -> ".MTAPE " + slot + "," + dice.below(8);
          case 6, 7, 8 ->
              dice.word(".READ .WRITE") + " " + String.join(",", slot, mode, place, count);
          case 9 ->
              ".TRAN "
                  + String.join(",", slot, dice.word("0 1 2 3"), expressions.small(), place, count);
          case 10 ->
              ".TIMER " + count + "," + place + (dice.percent(30) ? "," + dice.below(8) : "");
          case 11 -> dice.word(".OVRLA .GVBUF") + " " + place;
          case 12 ->
              ".RTRAN "
                  + String.join(
                      ",", slot, dice.word("0 1"), expressions.small(), place, mode, count);
          case 13 -> ".USER " + slot + "," + dice.word("ABC SCR P9");
          default -> dice.word(".EXIT .EXIT .GTBUF");
        };
    scope.decimal = decimal;
    return call.replace(" ", gap());
  }

  String comment() {
    StringBuilder text = new StringBuilder("/");
    for (int length = dice.below(14); length > 0; length--) {
      text.append(dice.letter(TEXT));
    }
    return text.toString();
  }

  /** The opening line of a conditional, whose truth is the same in both passes. */
  String condition() {
    if (dice.percent(30)) {
      String symbol =
          switch (dice.below(4)) {
            case 0 -> scope.newSymbol();
            case 1 -> scope.labelsBehind.isEmpty() ? "CMA" : expressions.symbol(scope.labelsBehind);
            default -> expressions.symbol(scope.wide);
          };
      return dice.word(".IFDEF .IFUND") + gap() + symbol;
    }
    String value =
        dice.percent(40) ? expressions.small() + "-" + expressions.small() : expressions.absolute();
    if (value.startsWith(".-")) {
      // Here V7A takes the location counter for absolute, and flags a product or quotient.
      value = value.replaceAll("[*/]", "+");
    }
    return dice.word(".IFPNZ .IFNEG .IFZER .IFPOZ .IFNOZ .IFNZR") + gap() + value;
  }
}
