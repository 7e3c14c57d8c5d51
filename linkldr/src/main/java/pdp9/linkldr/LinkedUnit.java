package pdp9.linkldr;

import pdp9.common.object.Unit;

/**
 * A unit of a linked program.
 *
 * @param file the name of the file that held it
 * @param base what was added to its addresses; zero for an absolute unit
 * @param fromLibrary whether a library search took it
 */
public record LinkedUnit(String file, Unit unit, int base, boolean fromLibrary) {}
