package pdp9.dist.differential;

import java.util.List;

/**
 * Valid runs of lines in which two features meet in a way that single statements never bring about.
 */
final class Idioms {
  /** In these, ~A to ~D are new symbols, ~P is a place in the program and ~W stores one word. */
  private static final List<String> ANYWHERE =
      List.of(
          "\t.REPT 3,1\n\t.ASCII 'ABCDEFG'",
          "\t.REPT 2\n\t.EXIT",
          "\t.REPT 2\n~A=1\n/ THE COUNT WAITS FOR A WORD\n\t~W",
          "\t.REPT 2; ~W",
          "\t.IFZER 0; CLA; .ENDC\n\t.IFZER 1; CMA; .ENDC",
          "\t.IFUND ~A\n~A=5\n\t.ENDC\n\t~A",
          "\t.IFZER 1\n\t.DEFIN ~A\n\t.IFZER 0\n\t1\n\t.ENDC\n\t.ENDM\n\t.ENDC\n\t.DEFIN ~A\n\t2\n\t.ENDM\n\t~A",
          "\t.DEFIN ~A\n\t.ENDM\n\t.IFDEF ~A\n\t~W\n\t.ENDC",
          "\t.DEFIN ~A,?~B\n~B\tJMP ~B\n\t.ENDM\n\t~A ~C\n\t~A\n\tJMP ~C",
          "~D\t0\n~A=JMS ~D\n~B=JMS*\n\t~A\n\t~A+1\n\t~B ~P",
          "\tLAW ~P",
          "\t.ASCII ''<15>");

  private static final List<String> WITH_LITERALS =
      List.of("\t.REPT 2\n\tLAC (.", "\tLAC (JMP .+1", "~A=(5\n\tLAC ~A", "\tLAC (-~P");

  private static final List<String> LINKED =
      List.of(
          "\t.GLOBL ~A,~B,~C\n~B=5\n~C=.+1\n\tDAC ~A#",
          "\t.DEFIN ~A,~B\n\t.GLOBL ~B\n\tJMS* ~B\n\t.ENDM\n\t~A ~C\n\t~A ~D\n\t~A ~C",
          "~A=4\n\t.IODEV ~A,10,-12",
          "~A\t.BLOCK 0\n\t.BLOCK 2; ~A");

  private Idioms() {}

  static String any(Scope scope) {
    Dice dice = scope.dice;
    List<String> choices = ANYWHERE;
    if (scope.output.isLinked() && dice.percent(25)) {
      choices = LINKED;
    } else if (scope.literalsAllowed && dice.percent(25)) {
      choices = WITH_LITERALS;
    }
    String text = dice.pick(choices);
    for (String mark : List.of("~A", "~B", "~C", "~D")) {
      text = text.replace(mark, scope.newSymbol());
    }
    return text.replace("~P", dice.pick(scope.labels)).replace("~W", new Statements(scope).word());
  }
}
