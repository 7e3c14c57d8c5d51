package pdp9.dist.differential;

import java.util.List;
import java.util.Random;

/** The one source of chance, so that a seed always gives the same program. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds give Random nearly the same first value, so they are spread first.
    random = new Random(new Random(seed * 0x9E3779B97F4A7C15L).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of the words of a list that is written with spaces between them. */
  String word(String choices) {
    return pick(List.of(choices.split(" ")));
  }

  char letter(String choices) {
    return choices.charAt(below(choices.length()));
  }
}
