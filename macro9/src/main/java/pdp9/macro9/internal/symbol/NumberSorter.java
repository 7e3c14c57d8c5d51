package pdp9.macro9.internal.symbol;

/** A merge sort. In newer Javas, {@code Arrays.sort} of numbers sets up lambdas, which is slow. */
public final class NumberSorter {
  private NumberSorter() {}

  /** Sorts in place, smallest first. */
  public static void sort(long[] numbers) {
    sort(numbers.clone(), numbers, 0, numbers.length);
  }

  /** Both arrays hold the same numbers in this range. They end up in order in {@code target}. */
  private static void sort(long[] spare, long[] target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle);
    sort(target, spare, middle, to);
    for (int at = from, left = from, right = middle; at < to; at++) {
      boolean takesLeft = right == to || (left < middle && spare[left] <= spare[right]);
      target[at] = takesLeft ? spare[left++] : spare[right++];
    }
  }
}
