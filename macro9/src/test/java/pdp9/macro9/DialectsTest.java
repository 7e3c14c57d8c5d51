package pdp9.macro9;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DialectsTest {
  @Test
  void theDefaultDialectNamesTheOptionForWhatOnlyMacro15Has() {
    for (String lines :
        List.of(
            "~LAC 5,X",
            "~LAC 5+X",
            "~IAC",
            "~AAC 5",
            "~.ABSP",
            "~.FULLP",
            "~.EBREL",
            "~.DBREL",
            "~.LTORG",
            "A~.OVRLA A",
            "~.DEFIN M,A|A@1=5|~.ENDM|~M Q")) {
      Assembled.of(lines).says("error: ", "only MACRO-15 has", "--dialect macro15");
      Assembled.of(Dialect.MACRO15, lines).silent();
    }
  }

  @Test
  void macro15SaysWhatItLacks() {
    Assembled.of(Dialect.MACRO15, "~EEM").says("EEM=707702");
    Assembled.of(Dialect.MACRO15, "~.IDLE").says("--dialect macro9");
  }

  @Test
  void xIsASymbolOrTheIndexRegister() {
    assertEquals("200000", Assembled.of("X~LAC X").silent().words());
    assertEquals("210005", Assembled.of(Dialect.MACRO15, "~LAC 5,X").silent().words());
    assertEquals("1:T 2:X 3:B", Assembled.of(Dialect.MACRO15, "X~0|~LAW 5,X|~LAC 10005,X").flags());
  }

  @Test
  void macro15WarnsWhereV7aSilentlyLosesSomething() {
    Assembled.of(Dialect.MACRO15, "~.EXIT; 5")
        .withoutErrors()
        .says("a semicolon does not end a macro call");
    Assembled.of(Dialect.MACRO15, "~.DEFIN M|~.ASCII 'ABCDEFG'|~.ENDM")
        .withoutErrors()
        .says("only the first six characters");
    Assembled.of(Dialect.MACRO15, "~.FULL|~1|~.LOC 100|~2").withoutErrors().says("wrong place");
  }

  @Test
  void onlyMacro15FlagsSkippedLines() {
    String lines = "~.IFZER 1|~A+B:|~A,:|~A:|~1+B>|~-A:|~.ENDC";
    assertEquals("4:S 5:S 6:S", Assembled.of(Dialect.MACRO15, lines).flags());
    Assembled.of(lines).silent();
  }

  @Test
  void aClosingParenthesisEndsAFieldInEveryDialect() {
    for (Dialect dialect : List.of(Dialect.MACRO9, Dialect.MACRO15)) {
      assertEquals(
          "500002 500003 000014 000017",
          Assembled.of(dialect, "~AND (14)/2|~AND (17)/ FOUR BITS; 5").silent().words());
      assertEquals(
          "200001 000002",
          Assembled.of(dialect, "~LAC (1)+1").says("still part of the literal").words());
      assertEquals("1:Q", Assembled.of(dialect, "A~LAC (JMP A)+1").flags());
    }
  }

  @Test
  void onlyMacro15LooksAheadToAStatementsOwnLabel() {
    String lines = "HERE~LAC (HERE|~DAC (HERE|~.SIZE";
    assertEquals("200003 040003 000004 000000", Assembled.of(lines).silent().words());
    assertEquals("200003 040003 000005 000000", Assembled.of(Dialect.MACRO15, lines).words());
  }

  @Test
  void aSpaceInTheCountOfBlockIsWarnedOf() {
    String lines = "~.BLOCK 3 +1|~.";
    assertEquals("000003", Assembled.of(lines).says("[spaced-expression]").words());
    assertEquals(
        "000004", Assembled.of(Dialect.MACRO15, lines).says("[spaced-expression]").words());
  }

  @Test
  void theDefaultDialectFlagsWhatMacro15LetsPassWithAWarning() {
    for (String lines :
        List.of("*~0", "~.BLOCK /NONE", "~.GLOBL -A", "~LAC #", "~.DEFIN M|~.ENDM|A=M")) {
      Assembled.of(lines).says("error: ");
      Assembled.of(Dialect.MACRO15, lines).withoutErrors().says("warning: ");
    }
  }

  @Test
  void theDefaultDialectIsFreeOfV7asAccidents() {
    assertEquals("220005 620005", Assembled.of("P=LAC* 5|G=JMP 5|~P*|~G*").silent().words());
    assertEquals(
        "200001 000000", Assembled.of("~LAC U|~.IFDEF U|U~0|~.ENDC|~.IFUND U|U~0|~.ENDC").words());
    assertEquals("1:P", Assembled.of("~B|B=(5").flags());
    assertEquals("1:S", Assembled.of("A:B~0|~AB").flags());
    assertEquals("1:R", Assembled.of("A~A -A").flags());
  }

  @Test
  void macroaNamesTheFeatureThatItLacks() {
    Map.of(
            "~.ABS",
            "absolute output, so it has no .ABS",
            "~.FULL",
            "absolute output, so it has no .FULL",
            "~.IFDEF A|~.ENDC",
            "conditional assembly",
            "~.REPT 2|~0",
            "repetition",
            "~.DEFIN M|~.ENDM|~M",
            "user-defined macros")
        .forEach(
            (lines, feature) ->
                assertEquals(
                    "1:I",
                    Assembled.of(Dialect.MACROA, lines).says("MACROA lacks " + feature).flags()));
    assertEquals("000000 000015", Assembled.of(Dialect.MACROA, "~.EXIT").silent().words());
  }

  private static Assembled strict(String lines) {
    return Assembled.of(lines, AssemblyOptions.Switch.STRICT);
  }

  @Test
  void strictHoldsToTheTeletype() {
    assertEquals(
        "2:Q", strict("/" + "A".repeat(71) + "|/" + "A".repeat(72)).says("72 columns").flags());
    assertEquals("1:S", strict("~cla").says("lower case").flags());
    assertEquals("2:W", strict("~.DEFIN M,A|~A+A|~.ENDM|~M " + "0".repeat(40)).flags());
  }

  @Test
  void strictAllowsThreeLevelsOfCall() {
    String macros =
        "~.DEFIN A|~0|~.ENDM|~.DEFIN B|~A|~.ENDM|~.DEFIN C|~B|~.ENDM|~.DEFIN D|~C|~.ENDM|";
    strict(macros + "~C").withoutErrors();
    strict(macros + "~D").says("CALL OVERFLOW", "three levels");
    Assembled.of(macros + "~D").silent();
  }

  @Test
  void strictCountsSymbolsAgainstAppendixH() {
    strict("A;B").says("note: t.src: 2 symbols, of the 317");
    strict("~.ABS|A").says("1 symbol, of the 257");
    Assembled.of(Dialect.MACROA, "A", AssemblyOptions.Switch.STRICT).says("of the 610");
    String many = IntStream.range(0, 318).mapToObj(i -> "S" + i).collect(Collectors.joining("|"));
    strict(many).withoutErrors().says("warning: t.src: 318 symbols, more than the 317");
  }
}
