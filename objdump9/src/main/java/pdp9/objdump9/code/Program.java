package pdp9.objdump9.code;

import java.util.List;
import java.util.Map;

/**
 * What one unit or absolute file loads, whatever format carried it.
 *
 * @param absolute whether {@code size} and {@code start} are places in core
 * @param size a unit's size; one past the highest address for the other forms
 * @param start where it starts, or {@link #NO_START}
 * @param words in the order of loading; an address may be stored more than once
 * @param slots the {@code .DAT} slots that it asks for
 * @param lastOrigin where a unit's last load address points: the assembler gives one to its
 *     literals
 * @param notes what the loader does to a word besides storing it, by address
 * @param commonVectors the place in COMMON that each vector to it will hold, by address
 * @param omissions what it holds that changes no word and that MACRO-9 cannot write
 * @param obstacles why no source could give it; empty for the output of an assembler
 */
public record Program(
    Program.Form form,
    String name,
    boolean absolute,
    int size,
    int start,
    List<StoredWord> words,
    List<Name> names,
    List<Integer> slots,
    int lastOrigin,
    Map<Integer, String> notes,
    Map<Integer, String> commonVectors,
    List<String> omissions,
    List<String> obstacles) {
  public static final int NO_START = -1;

  /** The three kinds of output that the assembler has. */
  public enum Form {
    RELOCATABLE,
    ABSOLUTE,
    READ_IN
  }
}
