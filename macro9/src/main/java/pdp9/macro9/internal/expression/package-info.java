/**
 * From text to values. A term is a number, a symbol or the period; an expression is terms and
 * operators, read from left to right; a word is an operation and an address, each an expression. A
 * literal holds a word, and is the one place where the grammar calls itself.
 */
package pdp9.macro9.internal.expression;
