package pdp9.linkldr;

import java.util.List;
import java.util.OptionalInt;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.tape.AbsoluteProgram;

/** A program that linked without error. */
public final class LinkedProgram {
  private final Layout layout;
  private final Core core;
  private final OptionalInt start;

  LinkedProgram(Layout layout, Core core, OptionalInt start) {
    this.layout = layout;
    this.core = core;
    this.start = start;
  }

  /** The words that some unit sets, and the start address. */
  public AbsoluteProgram absolute() {
    return AbsoluteProgram.of(core.image, start);
  }

  /** The load map, as text. */
  public String map() {
    return LoadMap.of(layout, core, start);
  }

  /** Every name in the program, in order of address. */
  public List<LinkedSymbol> symbols() {
    return Symbols.of(layout);
  }
}
