/**
 * The macro9 command: turns options or DEC's command string into jobs, assembles them on all cores,
 * and names and writes their outputs.
 */
package pdp9.macro9.cli;
