/** The {@code objdump9} command: its options, and the choice of report. */
package pdp9.objdump9.cli;
