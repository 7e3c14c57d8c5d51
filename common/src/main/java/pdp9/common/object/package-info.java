/**
 * Relocatable binary: units of loader items, as MACRO-9 and FORTRAN write them for DEC's Linking
 * Loader.
 */
package pdp9.common.object;
