/** Reads a file of any kind as far as it can be read, and says what it holds. */
package pdp9.objdump9.content;
