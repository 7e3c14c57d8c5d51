package pdp9.dist.differential;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes a program with one mistake from a seed: a short valid program, with a faulty statement put
 * in.
 */
final class MistakeGenerator {
  /**
   * In these, ~L is a label of the program, ~N and ~M are new symbols, ~S is an assigned symbol, ~I
   * is a memory reference instruction and ~O an operate instruction.
   */
  private static final List<String> MISTAKES =
      List.of(
          // Symbols that are undefined, or defined twice.
          "\t~I ~N",
          "\t~N",
          "\t~N ~L",
          "\t~I (~N)",
          "\t~I ~L+~N",
          "\t.DSA ~N",
          "\t~I ~O",
          "\t.WAIT ~N",
          "\t.ASCII <~N>",
          "~M=~N",
          "\t.BLOCK ~N",
          "\t.IFZER ~N\n\t.ENDC",
          "\t.REPT ~N\n\t0",
          "~L\t0",
          "~L=5",
          "\t~I ~L#",
          "~S\t0",
          "\t~I ~S#",
          "~N\t0\n~N\t1",
          "\t~I ~N#\n~N=1",
          // Looking too far ahead.
          "\t~N\n~N=~M\n~M=1",
          "\t.BLOCK ~N\n~N=2",
          "\t.IFDEF ~N\n\t0\n\t.ENDC\n~N=1",
          "\t.REPT ~N\n\t0\n~N=3",
          // Labels.
          "5~N\t0",
          "~N+1\t0",
          "~N:\t0",
          "~N,\t~O",
          "12\t~O",
          ".\t0",
          "~N*\t0",
          "(~N\t0",
          ".EXIT\t0",
          "X\t0",
          // Characters and syntax.
          "\t~I ~L:",
          "\t~I ~L?",
          "\t~I [~L]",
          "\t~I $5",
          "\t~I 'A",
          "\t~I ~L*",
          "\t~O*",
          "\t~I ~L+",
          "\t~I ~L)",
          "\t~I ~L ~L",
          "\t~I ~L,~L",
          "\t~I ~L,",
          "\t~I *~L",
          "\t~I** ~L",
          "\t~I ~L=1",
          "\t~S&&1",
          "\t~I ((1",
          "\t~I (",
          "\t~I \t~L",
          "\t~I\t ~L",
          "~N \t~I ~L",
          "~N =1",
          "~N= 1",
          "~N=",
          "=1",
          "5=1",
          ".=100",
          "\t~N=1",
          "\t~I 5~N",
          "\t~I #",
          "\t~I 5#",
          "\t~L@1",
          "\t~I (#~N",
          "\t.IFZER 1\n\t.ASCII 'A;5:'\n\t.ENDC",
          // Numbers.
          "\t.OCT\n\t189",
          "\t.OCT\n\t~I 9",
          "\t1000000",
          "\t7777777",
          "\t-400001",
          "\t1.5",
          // Banks and relocation.
          "\t~I ~L+20000",
          "\t~I 60000+17",
          "\t~I -1",
          "\t~I 777777",
          "\tLAW 400000",
          "\t~O ~L",
          "\tAAC 1000",
          "\t~L+~L",
          "\t~L*2",
          "\t~L/2",
          "\t2*~L",
          "\t~I ~L+~L",
          "\t~L ~L",
          "\t~I (~L*3)",
          "\t~L!~L",
          "\t~I ~L,X,X",
          "\tCAL ~L,X",
          "\tAAC -5",
          // Pseudo-ops out of place, or with the wrong operands.
          "\t.ABS",
          "\t.FULL",
          "\t.ENDC",
          "\t.ENDM",
          "\t.ETC A",
          "\t.BLOCK 8+",
          "\t.BLOCK ~L-~L-1",
          "\t.BLOCK 1,2",
          "\t.GLOBL",
          "\t.GLOBL 5",
          "\t.GLOBL ~N,",
          "\t.IODEV",
          "\t.IODEV ~N",
          "\t.REPT 1+1\n\t0",
          "\t.REPT 2,~L\n\t0",
          "\t.REPT\n\t0",
          "\t.ASCII 'OPEN",
          "\t.SIXBT",
          "\t.ASCII <15",
          "\t.ASCII <1000>",
          "\t.IFZER\n\t.ENDC",
          "\t.IFDEF 5\n\t.ENDC",
          "\t.DSA",
          "\t~I .BLOCK",
          "\t.BLOK 5",
          ".DEC=1",
          "\t1+.DEC",
          "~N\t.DEC\n\t.OCT",
          "~N\t.LOC .",
          "\t.SIZE 5",
          "\t.ASCII <8>",
          "\t.REPT 0,1\n\t0",
          // Macros.
          "\t.DEFIN ~N\n\t.ENDM\n\t~I ~N",
          "\t.DEFIN ~N\n\t.ENDM\n~N\t0",
          "\t.DEFIN ~N\n\t.ENDM\n~N=1",
          "\t.DEFIN ~N\n\t.ENDM\n\t1+~N",
          "\t.DEFIN ~N\n\t.ENDM\n\t~I ~N#",
          "\t.DEFIN ~L\n\t.ENDM",
          "\t.DEFIN\n\t.ENDM",
          "\t.DEFIN 5\n\t.ENDM",
          "\t.DEFIN ~N,5\n\t.ENDM",
          "\t~I .EXIT",
          ".EXIT=1",
          "\t.DEFIN ~N\n~M\t0\n\t.ENDM\n\t~N\n\t~N",
          "\t.DEFIN ~N,A\n\t~I A\n\t.ENDM\n\t~N ~M",
          "\t~N\n\t.DEFIN ~N\n\t0\n\t.ENDM",
          "\t.READ 1,2",
          "\t.INIT");

  private MistakeGenerator() {}

  static String program(long seed) {
    Dice dice = new Dice(~seed);
    ProgramGenerator valid = ProgramGenerator.generate(dice, 16);
    Scope scope = valid.scope();
    // Taking the mistakes in turn means that a run of seeds has every kind.
    String mistake =
        MISTAKES
            .get(Math.floorMod(seed, MISTAKES.size()))
            .replace("~L", dice.pick(scope.labels))
            .replace("~N", scope.newSymbol())
            .replace("~M", scope.newSymbol())
            .replace("~S", scope.small.get(0))
            .replace("~I", dice.word(Instructions.MEMORY))
            .replace("~O", dice.word(Instructions.OPERATE));
    List<String> lines = new ArrayList<>(valid.lines());
    lines.addAll(dice.pick(valid.seams()), List.of("/ THE MISTAKE:", mistake));
    return String.join("\n", lines) + "\n";
  }
}
