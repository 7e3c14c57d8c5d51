/**
 * Carries out the command strings of DEC's PIP: checks each against the devices that are mounted,
 * and then does its work with the parts that the subcommands use.
 */
package pdp9.pip9.internal.commandstring;
