/**
 * What only pass 2 can find wrong, now that every symbol has its value: references, definitions,
 * addresses and the size of the whole. It says why, and suggests what was meant.
 */
package pdp9.macro9.internal.check;
