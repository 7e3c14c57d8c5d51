/** Puts the source between the words of a disassembly, from {@code macro9 -g}. Not API. */
package pdp9.objdump9.internal.lines;
