/**
 * Values, and the tables that hold them from pass 1 to pass 2: the symbols, the literal pools, and
 * the layout of what follows the program. The location counter is here too.
 */
package pdp9.macro9.internal.symbol;
