/** Decides which processor, in which addressing mode, a program's words are read for. */
package pdp9.objdump9.internal.cpu;
