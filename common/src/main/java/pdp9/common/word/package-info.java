/** The 18-bit word, its octal spelling, and an image of core. */
package pdp9.common.word;
