/** The file of a linked program's symbols, which linkldr writes for absldr and objdump9. */
package pdp9.common.symbols;
