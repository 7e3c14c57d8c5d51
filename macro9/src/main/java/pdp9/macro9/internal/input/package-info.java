/**
 * One stream of lines for the statements, drawn from the files and from the macros being expanded,
 * and the rules for the blanks between a statement's fields.
 */
package pdp9.macro9.internal.input;
