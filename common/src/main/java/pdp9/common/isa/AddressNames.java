package pdp9.common.isa;

import org.jspecify.annotations.Nullable;

/** Names for the addresses in a disassembly. */
public interface AddressNames {
  /** What to write for the 15-bit {@code address}, such as {@code BUF+2}; null for its number. */
  @Nullable String nameOf(int address);
}
