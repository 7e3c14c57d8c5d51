package pdp9.dist.differential;

import java.util.List;
import java.util.Locale;

/** The ways of making a program from a seed. */
enum Family {
  /** By the grammar. */
  VALID,
  /** A short valid program, with a faulty statement from a list. */
  MISTAKE,
  /** A short valid program, mutated. */
  MUTANT,
  /**
   * An excerpt of one of DEC's own sources, mutated. Neither it nor an answer to it may be
   * recorded.
   */
  REAL;

  private static final int STEPS_TO_MUTATE = 10;

  String program(Judge judge, long seed, List<List<String>> realSources) {
    // Each family has dice of its own.
    Dice dice = new Dice(seed + ((long) ordinal() << 40));
    return switch (this) {
      case VALID -> valid(judge, dice, ProgramGenerator.MOST_STEPS);
      case MISTAKE -> MistakeGenerator.program(seed);
      case MUTANT -> Mutator.mutant(valid(judge, dice, STEPS_TO_MUTATE), dice);
      case REAL -> Mutator.mutant(DecSources.excerpt(dice.pick(realSources), dice), dice);
    };
  }

  private static String valid(Judge judge, Dice dice, int mostSteps) {
    ProgramGenerator program = ProgramGenerator.generate(dice, mostSteps);
    if (judge == Judge.XVM) {
      // MACRO XVM garbles such a program, so its words could not be compared.
      while (program.lines().stream().anyMatch(line -> line.contains(".ETC"))) {
        program = ProgramGenerator.generate(dice, mostSteps);
      }
      XvmStatements.mixInto(program);
    }
    return program.text();
  }

  String name(long seed) {
    return name().toLowerCase(Locale.ROOT) + "-" + seed;
  }
}
