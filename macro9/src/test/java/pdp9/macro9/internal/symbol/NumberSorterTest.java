package pdp9.macro9.internal.symbol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberSorterTest {
  @Test
  void sortsAsJavaDoesAtEveryLength() {
    Random random = new Random(1);
    for (int length = 0; length < 300; length++) {
      long[] numbers = random.longs(length, -100, 100).toArray();
      long[] expected = Arrays.stream(numbers).sorted().toArray();
      NumberSorter.sort(numbers);
      assertArrayEquals(expected, numbers);
    }
  }
}
