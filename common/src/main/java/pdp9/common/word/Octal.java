package pdp9.common.word;

/** Numbers as DEC prints them. */
public final class Octal {
  private Octal() {}

  /** Six digits. */
  public static String word(int word) {
    return padded(word & Word.MASK, 6);
  }

  /** Five digits. */
  public static String address(int address) {
    return padded(address, 5);
  }

  /** At least {@code digits} digits, with leading zeros. */
  public static String padded(int value, int digits) {
    String text = Integer.toOctalString(value);
    return text.length() >= digits ? text : "0".repeat(digits - text.length()) + text;
  }

  /** The value of {@code text}, or -1 unless it is an octal number of at most {@code max}. */
  public static int parse(String text, int max) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      value = value * 8 + digit;
      if (digit < 0 || digit > 7 || value > max) {
        return -1;
      }
    }
    return text.isEmpty() ? -1 : (int) value;
  }
}
