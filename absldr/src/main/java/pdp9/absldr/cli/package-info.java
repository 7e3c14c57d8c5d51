/**
 * The subcommands of {@code absldr}. They turn options into calls of the other packages, and print
 * what those return.
 */
package pdp9.absldr.cli;
