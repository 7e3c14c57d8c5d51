/** Compares two files by what they load or say. */
package pdp9.objdump9.diff;
