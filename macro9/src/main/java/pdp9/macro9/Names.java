package pdp9.macro9;

import pdp9.common.text.Radix50;

/** A symbol's six characters as one radix-50 number, whose order is the assembler's own. */
final class Names {
  static final int LENGTH = 6;
  static final int RADIX = 050;

  /** For {@link #code}: a character that ends a name. */
  static final int DELIMITER = 0;

  static final int ILLEGAL = -1;
  static final int VARIABLE_MARK = -2;

  private static final byte[] CODES = codes();
  private static final long[] PADDING = {4096000000L, 102400000, 2560000, 64000, 1600, 40, 1};

  static final long PERIOD = key(".");

  private Names() {}

  private static byte[] codes() {
    byte[] codes = new byte[128];
    for (char c = 0; c < codes.length; c++) {
      int code = Radix50.code(Character.toUpperCase(c));
      boolean delimiter = " \t\n;+-*/&!\\,()=".indexOf(c) >= 0;
      codes[c] =
          (byte) (delimiter ? DELIMITER : c == '#' ? VARIABLE_MARK : code < 0 ? ILLEGAL : code);
    }
    return codes;
  }

  /** Positive for a character of a name, in either case. */
  static int code(char c) {
    return c < 128 ? CODES[c] : ILLEGAL;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Fills a key of {@code length} characters with spaces. */
  static long padded(long key, int length) {
    return length >= LENGTH ? key : key * PADDING[length];
  }

  /** The key of the first six legal characters. */
  static long key(String name) {
    long key = 0;
    int length = 0;
    for (int i = 0; i < name.length() && length < LENGTH; i++) {
      int code = code(name.charAt(i));
      if (code > 0) {
        key = key * RADIX + code;
        length++;
      }
    }
    return padded(key, length);
  }

  static char character(long key, int index) {
    return Radix50.character((int) (key / PADDING[index + 1] % RADIX));
  }

  static String name(long key) {
    return (Radix50.decode((int) (key / Radix50.LIMIT))
            + Radix50.decode((int) (key % Radix50.LIMIT)))
        .trim();
  }
}
