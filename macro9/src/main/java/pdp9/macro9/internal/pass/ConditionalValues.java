package pdp9.macro9.internal.pass;

import pdp9.macro9.internal.expression.Use;
import pdp9.macro9.internal.rules.DialectRules;
import pdp9.macro9.internal.rules.Difference;
import pdp9.macro9.internal.symbol.Symbol;
import pdp9.macro9.internal.symbol.Value;

/** What a symbol comes to in a conditional, which is the same question in both passes. */
final class ConditionalValues {
  /** In V7A it is the place of the macro in the assembler's own core. */
  private static final Value MACRO = Value.absolute(1);

  private ConditionalValues() {}

  static Value of(Symbol symbol, Use use, DialectRules dialect) {
    if (use == Use.EXISTENCE) {
      return exists(symbol, dialect) ? Value.ZERO : Value.UNKNOWN;
    }
    if (!dialect.has(Difference.ABSOLUTE_CONDITIONS)) {
      return symbol.kind() == Symbol.Kind.MACRO ? Value.ZERO : symbol.value();
    }
    return symbol.kind() == Symbol.Kind.MACRO ? MACRO : Value.absolute(symbol.value().word());
  }

  private static boolean exists(Symbol symbol, DialectRules dialect) {
    if (!dialect.has(Difference.USED_SYMBOLS_ARE_DEFINED)) {
      return symbol.isDefined();
    }
    return symbol.kind() == Symbol.Kind.ASSIGNED ? !symbol.value().unknown() : symbol.isSeen();
  }
}
