/**
 * From words back to a program: tells code from text and data, finds Monitor calls, labels and
 * literals, and spells the result as a disassembly or as source that assembles again.
 */
package pdp9.objdump9.code;
