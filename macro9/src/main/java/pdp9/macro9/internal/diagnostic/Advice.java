package pdp9.macro9.internal.diagnostic;

/** Sentences that the messages of several stages share. */
public final class Advice {
  public static final String NO_GROUPING =
      "parentheses make a literal, and do not group an expression";

  public static final String LITERAL_FIRST = "a literal must start its field";

  public static final String PLACE_OF_STAR =
      "for indirect addressing the * goes after the instruction, as in LAC* A";

  public static final String ONLY_DIGITS = "a number can hold only digits";

  public static final String NO_LEADING_DIGIT = "a symbol cannot start with a digit";

  public static final String PERIOD_RULE =
      "a symbol cannot be a period alone, or start with a period and a digit";

  public static final String SEMICOLON =
      "a comment starts with /; a semicolon starts another statement";

  public static final String SIX_DIGITS =
      "the number is too large for a word, which holds six digits";

  private Advice() {}

  public static String onlyInXvm(String feature) {
    return "only MACRO XVM has " + feature + "; assemble with --dialect xvm";
  }

  public static String onlyInMacro15(String feature) {
    return "only MACRO-15 has " + feature + "; assemble with --dialect macro15";
  }
}
