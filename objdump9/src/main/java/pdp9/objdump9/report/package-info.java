/** Writes what a file holds, or how two differ, as text or as JSON. */
package pdp9.objdump9.report;
