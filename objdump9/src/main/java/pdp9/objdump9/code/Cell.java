package pdp9.objdump9.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One address of a program, and all that has been learnt about it. */
final class Cell {
  final int address;
  final boolean absolute;

  /** The word that stays here after loading; null in a reserved block. */
  @Nullable StoredWord word;

  /** The place of that word in the order of loading. */
  int position;

  boolean overwritten;

  boolean executed;
  boolean jumpedTo;
  boolean called;
  boolean read;
  boolean written;

  /** An instruction goes indirect through it. */
  boolean pointer;

  /** A vector or a Monitor call holds its address. */
  boolean pointedAt;

  /** An {@code XCT} runs it. */
  boolean borrowed;

  /** The program's own names for it, the one to use first. */
  final List<String> names = new ArrayList<>(0);

  /** Its first name, or one made up because something refers to it. */
  @Nullable String label;

  /** The symbol whose transfer vector this is. */
  @Nullable String external;

  boolean literal;

  @Nullable Group group;

  /** The statement that defines its label has been written. */
  boolean placed;

  Cell(int address, boolean absolute) {
    this.address = address;
    this.absolute = absolute;
  }

  /** The word, if loading leaves it as it is; otherwise -1. */
  int constant() {
    return word != null && word.relocation() == Relocation.NONE ? word.value() : -1;
  }

  boolean isOperand() {
    return read || written || pointer;
  }

  /** Whether nothing has yet said what its word is. */
  boolean isFree() {
    return !executed && group == null && external == null && !literal;
  }
}
