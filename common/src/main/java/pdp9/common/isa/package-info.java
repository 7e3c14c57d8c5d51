/**
 * The instructions and devices of the PDP-9 and PDP-15, tabled once, and the disassembly of a word.
 */
package pdp9.common.isa;
