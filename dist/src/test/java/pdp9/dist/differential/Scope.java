package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the program being generated may name at this point, and the state that makes a line valid.
 */
final class Scope {
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String SYMBOL_CHARACTERS = LETTERS + "0123456789.%";

  final Dice dice;
  final Output output;

  /** The address of the bank or page that absolute code is in. */
  int frame;

  boolean decimal;

  /** Every label, whether it is defined yet or not. */
  final List<String> labels = new ArrayList<>();

  final List<String> labelsBehind = new ArrayList<>();

  /** Assigned symbols with values of 0-77. */
  final List<String> small = new ArrayList<>();

  /** Assigned symbols with any absolute value. */
  final List<String> wide = new ArrayList<>();

  /** Assigned symbols that hold an address. */
  final List<String> aliases = new ArrayList<>();

  /** Symbols with values of 0-77 that are assigned only at the end of the program. */
  final List<String> late = new ArrayList<>();

  final List<String> variables = new ArrayList<>();
  final List<String> externals = new ArrayList<>();

  /** Instructions that the program defines by assignment. */
  final List<String> instructions = new ArrayList<>();

  /** Inside a macro definition: the dummies that will be given an address, or a value of 0-77. */
  final List<String> addressDummies = new ArrayList<>();

  final List<String> valueDummies = new ArrayList<>();

  boolean literalsAllowed = true;

  private final Set<String> taken = new HashSet<>(List.of("X", "NLD"));

  Scope(Dice dice, Output output) {
    this.dice = dice;
    this.output = output;
    taken.addAll(List.of(Instructions.ALL.split(" ")));
  }

  /** A symbol that differs from every other in its first six characters. */
  String newSymbol() {
    return newSymbol(dice.percent(15) ? 1 : dice.between(2, 6));
  }

  String newSymbol(int length) {
    for (int tries = 0; ; tries++) {
      StringBuilder name = new StringBuilder().append(dice.letter(LETTERS + "%%"));
      while (name.length() < length + tries / 20) {
        name.append(dice.letter(SYMBOL_CHARACTERS));
      }
      if (name.length() > 2 && dice.percent(6)) {
        // No pseudo-op has a percent sign.
        name.replace(0, 2, dice.word(".% %."));
      }
      if (taken.add(name.toString())) {
        return name.toString();
      }
    }
  }

  /** Sometimes adds characters past the sixth, which must make no difference. */
  String spelled(String symbol) {
    return symbol.length() == 6 && dice.percent(15) ? symbol + dice.word("A 1 Z9 LONG .") : symbol;
  }

  /** A number in the radix in force. */
  String number(int value) {
    return Integer.toString(value, decimal ? 10 : 8);
  }
}
