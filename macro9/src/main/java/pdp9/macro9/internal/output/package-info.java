/**
 * The last stage, which only pass 2 feeds. Words become loader items and then a tape; lines and
 * words together become the listing, with its pages and its tables of symbols.
 */
package pdp9.macro9.internal.output;
