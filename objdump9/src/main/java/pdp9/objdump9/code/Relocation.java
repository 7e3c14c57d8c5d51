package pdp9.objdump9.code;

import pdp9.common.object.LoaderItem;

/** What the Linking Loader adds to a word. */
public enum Relocation {
  /** Nothing: loader code 04, and every word of an absolute file. */
  NONE("A"),
  /** The low 13 bits of the unit's base: loader code 03. */
  INSTRUCTION("R"),
  /** The whole base: loader code 05. */
  VECTOR("V");

  private final String letter;

  Relocation(String letter) {
    this.letter = letter;
  }

  /** What the item's loader code asks for. */
  public static Relocation of(LoaderItem.Stored item) {
    if (item instanceof LoaderItem.AbsoluteWord) {
      return NONE;
    }
    return item instanceof LoaderItem.RelocatableVector ? VECTOR : INSTRUCTION;
  }

  /** What stands beside such a word in a disassembly. */
  public String letter() {
    return letter;
  }
}
