/** The first stage: files of text, cut into lines once for both passes. */
package pdp9.macro9.internal.source;
