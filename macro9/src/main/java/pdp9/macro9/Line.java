package pdp9.macro9;

import org.jspecify.annotations.Nullable;

/**
 * A line being assembled: {@code text} from {@code start} to a line feed at {@code end}.
 *
 * @param number its line in {@code file}; if a macro made it, that of the macro's body
 * @param expansion the macro call that made it, if one did
 */
record Line(
    char[] text, int start, int end, String file, int number, @Nullable Expansion expansion) {
  /** The line in the user's program that led to this one. */
  Line outermost() {
    return expansion == null ? this : expansion.outermostCall();
  }

  String content() {
    return new String(text, start, end - start);
  }

  String where() {
    return file + ":" + number;
  }
}
