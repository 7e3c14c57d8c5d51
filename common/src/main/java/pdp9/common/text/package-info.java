/**
 * DEC's codes for packing characters into words, and the host's text: encodings, wildcards and
 * JSON.
 */
package pdp9.common.text;
